/** Networks as engineers write them, as entries for `workbookOf`. Node 0 is ground, and node 1 is fed. */
const VALUES = [1000, 2200, 3300, 4700, 1500];

export const range = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** Branches are [from, to, ohms]. */
export function gridOf(side) {
  const ends = [
    [1, 0],
    [side * side, 0],
    ...range(side * side).flatMap((node) => [
      ...(node % side === 0 ? [] : [[node, node + 1]]),
      ...(node + side > side * side ? [] : [[node, node + side]]),
    ]),
  ];
  return { nodes: side * side, branches: ends.map(([from, to], i) => [from, to, VALUES[i % 5]]) };
}

/** Its far end sees about a seventieth of the voltage, however long it is. */
export function ladderOf(nodes) {
  const series = Math.ceil(25e4 / nodes ** 2);
  return {
    nodes,
    branches: [
      ...range(nodes).map((node) => [node, 0, 1e4]),
      ...range(nodes - 1).map((node) => [node, node + 1, series]),
    ],
  };
}

export const STYLES = ['nodal', 'matrix', 'currents', 'tableau', 'redundant', 'circular', 'cleared'];

/** A current `feed` goes into node 1. The voltages are v_1, v_2, … in every style. */
export function networkOf({ nodes, branches }, style = 'nodal', tolerance = '±5%', feed = '0.01') {
  const v = (node) => (node === 0 ? '0' : `v_${node}`);
  const meeting = range(nodes + 1).map(() => []);
  branches.forEach(([from, to], i) => {
    meeting[from].push({ k: i + 1, other: to, sign: '+' });
    meeting[to].push({ k: i + 1, other: from, sign: '-' });
  });
  const at = (node) => meeting[node];
  const sum = (node, term) => at(node).map(term).join('+').replaceAll('+-', '-');
  const fed = (node) => ['-feed', 'feed'][node] ?? '0';
  const entries = { feed };
  branches.forEach(([from, to, ohms], i) => {
    const [k, drop] = [i + 1, `(${v(from)}-${v(to)})`];
    entries[`R_${k}`] = `${ohms} ${tolerance}`;
    if (style === 'matrix') entries[`G_${k}`] = `=1/R_${k}`;
    if (style === 'currents' || style === 'redundant') entries[`i_${k}`] = `=${drop}/R_${k}`;
    if (style === 'tableau')
      Object.assign(entries, { [`i_${k}`]: '?', [`ohm_${k}`]: `=GIVEN(${drop} = i_${k}*R_${k})` });
  });
  for (const node of style === 'redundant' ? [0, ...range(nodes)] : range(nodes)) {
    if (style === 'circular') {
      const pulls = sum(node, ({ k, other }) => `${v(other)}/R_${k}`);
      entries[v(node)] = `=(${fed(node)}+${pulls})/(${sum(node, ({ k }) => `1/R_${k}`)})`;
      continue;
    }
    const without = (k) => ['1', ...at(node).flatMap((each) => (each.k === k ? [] : `R_${each.k}`))].join('*');
    const outflow =
      {
        cleared: sum(node, ({ k, other }) => `(${v(node)}-${v(other)})*${without(k)}`),
        nodal: sum(node, ({ k, other }) => `(${v(node)}-${v(other)})/R_${k}`),
        matrix: `(${sum(node, ({ k }) => `G_${k}`)})*${v(node)}-(${sum(node, ({ k, other }) => `G_${k}*${v(other)}`)})`,
      }[style] ?? sum(node, ({ k, sign }) => `${sign}i_${k}`);
    if (node > 0) entries[v(node)] = '?';
    entries[`node_${node}`] = `=GIVEN(${outflow} = ${fed(node)}*${style === 'cleared' ? without(0) : 1})`;
  }
  return entries;
}

/** A cantilever of cross-braced bays, with sloping bars, that carries `load` at its tip. `out` is how far that sinks. */
export function trussOf(bays, isBraced = true) {
  const entries = { E: '200000 ±3%', load: '1000 ±10%', slope: '=ATAN(0.7)' };
  const forces = {};
  const move = (axis, [bay, level]) => (bay === 0 ? '0' : `${axis}_${bay}_${level}`);
  let k = 0;
  const bar = (from, to, c, s) => {
    const along = (axis) => `(${move(axis, to)}-${move(axis, from)})`;
    entries[`A_${++k}`] = '100 ±5%';
    entries[`F_${k}`] = `=E*A_${k}/1000*(${c}*${along('x')}+${s}*${along('y')})`;
    for (const [joint, sign] of [
      [from, '-'],
      [to, '+'],
    ])
      for (const [axis, share] of [
        ['x', c],
        ['y', s],
      ])
        (forces[move(axis, joint)] ??= []).push(`${sign}${share}*F_${k}`);
  };
  for (const bay of range(bays)) {
    for (const level of [0, 1]) bar([bay - 1, level], [bay, level], 1, 0);
    bar([bay, 0], [bay, 1], 0, 1);
    bar([bay - 1, 0], [bay, 1], 'COS(slope)', 'SIN(slope)');
    if (isBraced) bar([bay - 1, 1], [bay, 0], 'COS(slope)', '(-SIN(slope))');
  }
  for (const [name, terms] of Object.entries(forces).filter(([name]) => name !== '0')) {
    entries[name] = '?';
    entries[`rest_${name}`] = `=GIVEN(${terms.join('')} = ${name === `y_${bays}_1` ? 'load' : 0})`;
  }
  return { ...entries, out: `=y_${bays}_1` };
}

export const LOSSES = {
  darcy: (q, k, drop) => `${drop} = ${k}*${q}*ABS(${q})`,
  hazen: (q, k, drop) => `${drop} = ${k}*${q}*ABS(${q})^0.852`,
  signed: (q, k, drop) => `${drop} = ${k}*SIGN(${q})*ABS(${q})^1.852`,
  forked: (q, k, drop) => `${q} = IF(${drop} > 0, SQRT(${drop}/${k}), -SQRT(-${drop}/${k}))`,
  squared: (q, k, drop) => `${drop} = IF(${q} < 0, -${k}*${q}^2, ${k}*${q}^2)`,
  root: (q, k, drop) => `${q} = SIGN(${drop})*SQRT(ABS(${drop})/${k})`,
};

/** Two loops of seven pipes, fed from a reservoir at h_0: five heads and seven flows, with no limits. */
export function pipesOf(loss) {
  const pipes = [
    [0, 1, 300],
    [1, 2, 2000],
    [0, 3, 500],
    [1, 4, 6000],
    [2, 5, 9000],
    [3, 4, 1500],
    [4, 5, 4000],
  ];
  const entries = { h_0: '50 ±1' };
  pipes.forEach(([from, to, k], i) => {
    entries[`k_${i}`] = `${k} ±10%`;
    entries[`q_${i}`] = '?';
    entries[`loss_${i}`] = `=GIVEN(${loss(`q_${i}`, `k_${i}`, `(h_${from}-h_${to})`)})`;
  });
  for (const node of range(5)) {
    const inflow = pipes.map(([from, to], i) => (to === node ? `+q_${i}` : from === node ? `-q_${i}` : '')).join('');
    entries[`d_${node}`] = `${0.01 + 0.005 * node} ±5%`;
    entries[`h_${node}`] = '?';
    entries[`node_${node}`] = `=GIVEN(${inflow} = d_${node})`;
  }
  return { ...entries, out: '=h_5' };
}

/** Inverting stages in a row, each with an op-amp whose gain is known within a factor of 50. */
export function amplifiersOf(stages) {
  const entries = { o_0: '0.1 ±1%' };
  for (const k of range(stages))
    Object.assign(entries, {
      [`Ri_${k}`]: '10k ±1%',
      [`Rf_${k}`]: '22k ±1%',
      [`A_${k}`]: '[2e4, 1e6]',
      [`os_${k}`]: '0 ±0.002',
      [`n_${k}`]: '?',
      [`o_${k}`]: `=A_${k}*(os_${k}-n_${k})`,
      [`node_${k}`]: `=GIVEN((o_${k - 1}-n_${k})/Ri_${k} = (n_${k}-o_${k})/Rf_${k})`,
    });
  return { ...entries, out: `=o_${stages}` };
}

const transistor = (k, base, emitter, spread = '[5e-15, 2e-14]') => ({
  [`Is_${k}`]: spread,
  [`beta_${k}`]: '[100, 300]',
  [`Ic_${k}`]: `=Is_${k}*(EXP((${base}-${emitter})/Vt)-1)`,
});

/** Common-emitter stages with dividers, all fed through one resistor. Each has three unknowns and no limits. */
export function stagesOf(stages) {
  const drawn = range(stages).map((k) => `(rail-b_${k})/Ra_${k}+Ic_${k}`);
  const entries = { Vcc: '12 ±5%', Vt: '[0.025, 0.027]', Rs: '100 ±5%', rail: '?' };
  for (const k of range(stages))
    Object.assign(entries, {
      [`Ra_${k}`]: '100k ±5%',
      [`Rb_${k}`]: '22k ±5%',
      [`Rc_${k}`]: '4.7k ±5%',
      [`Re_${k}`]: '1.5k ±5%',
      [`b_${k}`]: '?',
      [`e_${k}`]: '?',
      [`c_${k}`]: '?',
      ...transistor(k, `b_${k}`, `e_${k}`),
      [`base_${k}`]: `=GIVEN((rail-b_${k})/Ra_${k} = b_${k}/Rb_${k}+Ic_${k}/beta_${k})`,
      [`emitter_${k}`]: `=GIVEN(e_${k}/Re_${k} = Ic_${k}*(1+1/beta_${k}))`,
      [`collector_${k}`]: `=GIVEN((rail-c_${k})/Rc_${k} = Ic_${k})`,
    });
  return { ...entries, supply: `=GIVEN((Vcc-rail)/Rs = ${drawn.join('+')})`, out: '=c_1' };
}

export const CASCODE = {
  Vcc: '12 ±5%',
  Vt: '[0.025, 0.027]',
  ...Object.fromEntries(Object.entries({ Ra: 47, Rb: 22, Rd: 15, Re: 1 }).map(([name, k]) => [name, `${k}k ±5%`])),
  ...Object.fromEntries(['top', 'b', 'e', 'm'].map((name) => [name, '?'])),
  ...transistor(1, 'b', 'e'),
  ...transistor(2, 'top', 'm'),
  upper: '=GIVEN((Vcc-top)/Ra = (top-b)/Rb+Ic_2/beta_2)',
  lower: '=GIVEN((top-b)/Rb = b/Rd+Ic_1/beta_1)',
  emitter: '=GIVEN(e/Re = Ic_1*(1+1/beta_1))',
  middle: '=GIVEN(Ic_1 = Ic_2*(1+1/beta_2))',
  out: '=m',
};

export const MIRROR = {
  Vcc: '5 ±5%',
  Vt: '[0.025, 0.027]',
  Rset: '4.3k ±1%',
  b: '?',
  ...transistor(1, 'b', '0', '1e-14 ±5%'),
  ...transistor(2, 'b', '0', '1e-14 ±5%'),
  node: '=GIVEN((Vcc-b)/Rset = Ic_1+Ic_1/beta_1+Ic_2/beta_2)',
  out: '=Ic_2',
};

export const PAIR = {
  Vt: '[0.025, 0.027]',
  vin: '0.01 ±0.001',
  tail: '0.001 ±5%',
  Ra: '4.7k ±1%',
  Rb: '4.7k ±1%',
  e: '?',
  ...transistor(1, 'vin', 'e', '1e-14 ±5%'),
  ...transistor(2, '0', 'e', '1e-14 ±5%'),
  node: '=GIVEN(Ic_1*(1+1/beta_1)+Ic_2*(1+1/beta_2) = tail)',
  out: '=Ra*Ic_1-Rb*Ic_2',
};

/** A wall of plates that conduct to each other and lose heat to the air. Two materials and one film serve for all. */
export function wallOf(side, radiates = false) {
  const { nodes, branches } = gridOf(side);
  const entries = {
    air: '300 ±5',
    film: '0.05 ±20%',
    k_0: '2 ±10%',
    k_1: '0.7 ±10%',
    heat: '20 ±5%',
    glow: '3e-10 ±10%',
  };
  for (const node of range(nodes)) {
    const others = branches.slice(2).flatMap(([a, b], i) => (a === node || b === node ? [[a + b - node, i % 2]] : []));
    const losses = [...others.map(([other, k]) => `k_${k}*(t_${node}-t_${other})`), `film*(t_${node}-air)`];
    if (radiates) losses.push(`glow*(t_${node}^4-air^4)`);
    entries[`t_${node}`] = radiates ? '? in [200, 600]' : '?';
    entries[`node_${node}`] = `=GIVEN(${losses.join('+')} = ${node === 1 ? 'heat' : 0})`;
  }
  return { ...entries, out: '=t_1' };
}
