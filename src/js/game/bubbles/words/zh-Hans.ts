export default {
  title: '泡泡',
  tagline: '戳一戳，玩一玩',
  pop: '[hand] [it]',
  foam: '尽量多戳破泡泡',
  balloons: '先拍气球，再戳破它',
  pops30: '在泡泡中戳破 30 个',
  bats15: '在泡泡中拍起 15 次',
  pops120: '在泡泡中戳破 120 个',
  pops250: '在泡泡中戳破 250 个',
  'stat.batted': '拍起',
  'stat.popped': '戳破',
  endless: '无尽',
};
