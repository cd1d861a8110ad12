export default {
  title: 'しゃぼん玉',
  tagline: 'わってあそぼう',
  pop: '[hand] [it]',
  foam: 'しゃぼん玉をたくさんわろう',
  balloons: 'ふうせんをはじいてから、わろう',
  pops30: 'しゃぼん玉で30こわる',
  bats15: 'しゃぼん玉で15回はじく',
  pops120: 'しゃぼん玉で120こわる',
  pops250: 'しゃぼん玉で250こわる',
  'stat.batted': 'はじいた数',
  'stat.popped': 'わった数',
  endless: 'エンドレス',
};
