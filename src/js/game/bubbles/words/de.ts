export default {
  title: 'Blasen',
  tagline: 'Plopp, plopp!',
  pop: '[hand] [it]',
  foam: 'Lass so viele Blasen platzen, wie du kannst',
  balloons: 'Stups einen Ballon an und lass ihn platzen',
  pops30: 'Lass 30 Blasen platzen',
  bats15: 'Stups 15-mal bei Blasen',
  pops120: 'Lass 120 Blasen platzen',
  pops250: 'Lass 250 Blasen platzen',
  'stat.batted': 'Gestupst',
  'stat.popped': 'Geplatzt',
  endless: 'Endlos',
};
