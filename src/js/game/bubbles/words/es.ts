export default {
  title: 'Burbujas',
  tagline: 'Revienta y juega',
  pop: '[hand] [it]',
  foam: 'Revienta todas las burbujas que puedas',
  balloons: 'Golpea un globo y luego reviéntalo',
  pops30: 'Revienta 30 en Burbujas',
  bats15: 'Da 15 golpes en Burbujas',
  pops120: 'Revienta 120 en Burbujas',
  pops250: 'Revienta 250 en Burbujas',
  'stat.batted': 'Golpes',
  'stat.popped': 'Reventados',
  endless: 'Sin fin',
};
