import type { Screen } from '../screen-machine';
import type { ScreenName } from '../screen-table';
import { attractScreen } from './attract';
import { bladesScreen } from './blades';
import type { ScreenContext } from './context';
import { joinScreen } from './join';
import { withLeaveQuestion } from './leave-question';
import { loadingScreen } from './loading';
import { partyScreen } from './party';
import { partySetupScreen, teamsScreen } from './party-setup';
import { pausedScreen } from './paused';
import { playingScreen } from './playing';
import { profilesScreen } from './profiles';
import { replayScreen } from './replay';
import { resultsScreen } from './results';
import { scoresScreen } from './scores';
import { settingsScreen } from './settings';
import { stretchScreen } from './stretch';
import { teachScreen } from './teach';
import { timingScreen } from './timing';
import { titleScreen } from './title';
import { tourScreen } from './tour';
import { wardrobeScreen } from './wardrobe';

export function createScreens(context: ScreenContext): Record<ScreenName, Screen> {
  return {
    loading: loadingScreen(context),
    title: titleScreen(context),
    join: joinScreen(context),
    playing: playingScreen(context),
    paused: withLeaveQuestion(pausedScreen(context), context),
    party: withLeaveQuestion(partyScreen(context), context),
    results: resultsScreen(context),
    replay: replayScreen(context),
    blades: bladesScreen(context),
    scores: scoresScreen(context),
    settings: settingsScreen(context),
    teach: teachScreen(context),
    timing: timingScreen(context),
    attract: attractScreen(context),
    profiles: profilesScreen(context),
    stretch: stretchScreen(context),
    teams: teamsScreen(context),
    tour: tourScreen(context),
    wardrobe: wardrobeScreen(context),
    'party-setup': partySetupScreen(context),
  };
}
