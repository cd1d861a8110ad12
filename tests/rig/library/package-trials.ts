// Popular widgets, as their own docs set them up, each on a page that scrolls. `run` runs in the page.
import { MenuItem, Select, Slider } from '@mui/material';
import { map } from 'leaflet';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import ReactSelect from 'react-select';
import { spot } from './scripted-hand';

const FRUIT = ['Apple', 'Melon', 'Plum'];
const html = '<div id="app" style="width: 400px; height: 300px; margin: 40px"></div><div style="height: 3000px"></div>';
const option = (text) =>
  [...document.querySelectorAll('[role=option]')].find(({ textContent }) => textContent === text);
const untilStill = async () => {
  await new Promise((resolve) => setTimeout(resolve, 100));
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
};

/** Renders a widget whose value React holds, uses it, and returns that value. */
const controlled = (first, render, use, expected) => ({
  html,
  expected,
  async run(hand) {
    let latest;
    function App() {
      const [value, setValue] = useState(first);
      return render((latest = value), setValue);
    }
    const root = createRoot(document.querySelector('#app'));
    flushSync(() => root.render(h(App)));
    await use(hand);
    await untilStill();
    root.unmount();
    return latest;
  },
});
const picks = (gesture, opener) => async (hand) => {
  await hand[gesture](opener);
  await untilStill();
  await hand[gesture](option('Plum'));
};
const muiSelect = (value, set) =>
  h(
    Select,
    { value, onChange: ({ target }) => set(target.value) },
    FRUIT.map((name) => h(MenuItem, { key: name, value: name }, name)),
  );
const reactSelect = (label, set) =>
  h(ReactSelect, {
    value: { label },
    options: FRUIT.map((name) => ({ label: name, value: name })),
    onChange: (chosen) => set(chosen.label),
  });
const native =
  (tag, props, ...children) =>
  (value, set) =>
    h(tag, { ...props, value, onChange: ({ target }) => set(target.value) }, ...children);

export const PACKAGE_TRIALS = {
  "MUI's Select, by pinching": controlled('Apple', muiSelect, picks('pinch', '[role=combobox]'), 'Plum'),
  "MUI's Select, by resting": controlled('Apple', muiSelect, picks('rest', '[role=combobox]'), 'Plum'),
  "MUI's Slider": controlled(
    20,
    (value, set) => h(Slider, { value, step: 10, onChange: (_, next) => set(next) }),
    (hand) => hand.drag('.MuiSlider-thumb', 200, 30),
    70,
  ),
  'react-select, by pinching': controlled('Apple', reactSelect, picks('pinch', '[class*=control]'), 'Plum'),
  'react-select, by resting': controlled('Apple', reactSelect, picks('rest', '[class*=control]'), 'Plum'),
  "a range of React's": controlled(
    '0',
    native('input', { type: 'range', step: 50 }),
    (hand) => hand.pinch(spot('input', 0.9)),
    '100',
  ),
  "a select of React's": controlled(
    'Apple',
    native('select', {}, ...FRUIT.map((name) => h('option', {}, name))),
    async (hand) => (await hand.pinch('select'), hand.pinch({ x: spot('select').x, y: spot('select').y + 95 })),
    'Melon',
  ),
  'a Leaflet map pans, and zooms by its button': {
    html: `<style>${LEAFLET_CSS}</style>${html}`,
    async run(hand) {
      const view = map('app', { inertia: false, zoomAnimation: false }).setView([0, 0], 5);
      const before = view.project(view.getCenter());
      await hand.drag('#app', -100, -80);
      const { x, y } = view.project(view.getCenter()).subtract(before).round();
      await hand.rest('.leaflet-control-zoom-in');
      return [x, y, view.getZoom(), scrollY];
    },
    expected: [100, 80, 6, 0],
  },
};
