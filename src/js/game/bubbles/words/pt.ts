export default {
  title: 'Bolhas',
  tagline: 'Estoure e brinque',
  pop: '[hand] [it]',
  foam: 'Estoure todas as bolhas que puder',
  balloons: 'Rebata um balão, depois estoure',
  pops30: 'Estoure 30 em Bolhas',
  bats15: 'Rebata 15 vezes em Bolhas',
  pops120: 'Estoure 120 em Bolhas',
  pops250: 'Estoure 250 em Bolhas',
  'stat.batted': 'Rebatidas',
  'stat.popped': 'Estouros',
  endless: 'Sem fim',
};
