export default {
  title: 'Bulles',
  tagline: 'Éclate et joue',
  pop: '[hand] [it]',
  foam: 'Éclate le plus de bulles possible',
  balloons: 'Tape un ballon, puis éclate-le',
  pops30: 'Éclates-en 30 dans Bulles',
  bats15: 'Tape 15 fois dans Bulles',
  pops120: 'Éclates-en 120 dans Bulles',
  pops250: 'Éclates-en 250 dans Bulles',
  'stat.batted': 'Tapés',
  'stat.popped': 'Éclatés',
  endless: 'Sans fin',
};
