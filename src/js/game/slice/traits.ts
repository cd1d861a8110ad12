/** How Slice uses the camera. It stands apart from the pictures, so that the lab can import it in Node. */
export const SLICE_TRAITS = { needs: 'pointer', hasSecondBlade: true, hasFlyingTargets: true, hasLanes: true } as const;
