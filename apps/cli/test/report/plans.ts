const NAMES = [
  "Design the checkout",
  "Migrate every customer record from the legacy mainframe to the new regional data warehouse, with full audit history",
  "設計レビューと承認プロセスの見直し",
  "Разработка мобильного приложения для широкой общественности",
  "تطوير واجهة المستخدم واختبار النظام الشامل للمشروع",
  "Datenschutzgrundverordnungskonformitätsprüfungsbericht",
  "डेटाबेस माइग्रेशन और परीक्षण योजना",
  "Launch party 🎉 for the whole 👩‍👩‍👧 team",
  "API",
  "בדיקות קבלה של המערכת",
  "결제 시스템 통합 및 보안 점검",
  "WWW MMM WIDE CAPITALS WOMBAT MEMO",
  "ทดสอบระบบและแก้ไขข้อผิดพลาด",
];

/** A layered plan whose names are long and in many scripts. It is the same every time. */
export function worldPlan(size: number, more: object = {}): string {
  let state = 12_345;
  const random = (below: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const layer = Math.ceil(Math.sqrt(size) * 0.7);
  const tasks = Array.from({ length: size }, (_, index) => {
    const before = index - (index % layer) - layer;
    const expected = 2 + random(8);
    const links = before < 0 ? [] : Array.from({ length: 1 + random(2) }, () => `t${before + random(layer)}`);
    return {
      id: `t${index}`,
      name: `${NAMES[(index + 1) % NAMES.length]} ${index}`,
      description: index % 3 === 0 ? `${NAMES[index % NAMES.length]}. ${NAMES[1]}.` : undefined,
      estimate: index % 7 === 2 ? "M" : { low: expected / 2, expected, high: expected * 2 + random(6), unit: "days" },
      dependencies: [...new Set(links)],
      risks: index % 9 === 1 ? [{ id: `r${index}`, name: NAMES[index % 5], probability: 0.3, impact: 24 }] : [],
    };
  });
  const project = { name: "Gemeinsame Plattform 共通基盤", start_date: "2027-03-01" };
  return JSON.stringify({ project, tasks, ...more });
}

/** Text that would run, load something or break out if it were ever taken as markup. */
export const MARKUP = [
  '<script>document.title="ran"</script>',
  '"><img src=missing.png onerror="document.title=\'ran\'">',
  "</title></svg></style><b id=broke>&amp; ]]> -->",
  'fill="var(--ink)" \\N `code` %%{init}%% \u202eevil\u0007',
] as const;

export function markupPlan(): string {
  const [script, image, closing, odd] = MARKUP;
  const risks = [{ id: "r", name: image, probability: 0.5, impact: 8 }];
  return JSON.stringify({
    project: { name: closing, description: script, start_date: "2027-03-01", default_hourly_rate: 100 },
    resources: [{ name: image }, { name: script }],
    tasks: [
      { id: "__proto__", name: script, description: image, estimate: "3/5/10 days", risks },
      { id: "constructor", name: image, estimate: "2/4/9 days", dependencies: ["__proto__"] },
      { id: "end", name: closing, estimate: "1/2/3 days", dependencies: ["constructor"] },
      { id: image, name: odd, estimate: "1/2/3 days", dependencies: ["end"] },
    ],
  });
}

function planOf(tasks: object[], settings: object = {}, more: object = {}): string {
  return JSON.stringify({ project: { name: "Odd", start_date: "2026-03-02", ...settings }, tasks, ...more });
}

/** Under way, with summaries, every kind of link, deadlines, cost and thresholds of its own. */
export const LIVING_PLAN = planOf(
  [
    { id: "prep", name: "Preparation" },
    { id: "survey", parent: "prep", estimate: "3/5/8 days", actual_start: "2026-03-02", actual_finish: "2026-03-09" },
    { id: "permit", parent: "prep", estimate: "10/15/30 days", dependencies: ["survey"], actual_start: "2026-03-10" },
    { id: "build", name: "Building", dependencies: ["prep"] },
    { id: "walls", parent: "build", estimate: "8/10/18 days", description: "Plasterboard on steel studs" },
    { id: "wiring", parent: "build", estimate: "M", dependencies: [{ task: "walls", type: "SS", lag: "3 days" }] },
    { id: "paint", parent: "build", estimate: "3/4/7 days", dependencies: ["walls", { task: "wiring", type: "FF" }] },
    { id: "hire", estimate: "15/20/40 days", deadline: "2026-05-29" },
    { id: "open", name: "Opening day", milestone: true, dependencies: ["build", "hire"], deadline: "2026-04-24" },
  ],
  {
    status_date: "2026-03-23",
    default_hourly_rate: 80,
    probability_red_threshold: 0.6,
    probability_green_threshold: 0.85,
  },
);

/** Plans at the edges of what a chart can show. */
export const ODD_PLANS = {
  fixed: planOf([{ id: "a", estimate: "79h" }], { default_hourly_rate: 10 }),
  empty: planOf([{ id: "a", milestone: true }]),
  minutes: planOf(
    [
      { id: "a", estimate: "0.2/0.5/1 hours" },
      { id: "b", estimate: "1/2/3 hours", dependencies: ["a"] },
    ],
    { default_hourly_rate: 10 },
  ),
  finished: planOf([{ id: "a", estimate: "1/2/3 days", actual_start: "2026-03-02", actual_finish: "2026-03-04" }], {
    status_date: "2026-03-09",
  }),
  "two-peaked": planOf([
    { id: "a", estimate: "5 days", risks: [{ id: "r", name: "Fire", probability: 0.15, impact: 900 }] },
  ]),
  "long-tailed": planOf([{ id: "a", estimate: { distribution: "lognormal", mean: 200, std_dev: 500 } }]),
  "decades-long": planOf([{ id: "a", estimate: "500/900/2000 weeks" }], { default_hourly_rate: 90_000 }),
  "all-amber": planOf([{ id: "a", estimate: "3/5/9 days" }], {
    probability_red_threshold: 0,
    probability_green_threshold: 1,
    confidence_levels: [33],
  }),
};

/** Something for every part of a saved run: people, a pool, risks, cost, a second currency and sprints. */
export const FULL_PLAN = planOf(
  [
    {
      id: "__proto__",
      name: "設計",
      estimate: "5 points",
      demands: { rig: 1 },
      risks: [{ id: "rework", name: "Rework", probability: 0.3, impact: 16, cost_impact: 500 }],
    },
    { id: "build", estimate: "8 points", dependencies: ["__proto__"], deadline: "2026-03-27" },
    { id: "7", estimate: "3 points", demands: { rig: 1 }, fixed_cost: 900 },
  ],
  { default_hourly_rate: 100, currency: "EUR", secondary_currencies: ["SEK"], fx_rates: { SEK: 11 } },
  {
    resources: [{ name: "Ana" }, { name: "Bo", calendar: "weekends" }],
    pools: [{ id: "rig", capacity: 1 }],
    calendars: [{ id: "default" }, { id: "weekends", work_days: [3, 4, 5, 6, 7] }],
    sprint_planning: {
      enabled: true,
      sprint_length_weeks: 2,
      capacity_mode: "story_points",
      history: [9, 12, 8].map((points, index) => ({ sprint_id: `S${index + 1}`, completed_story_points: points })),
    },
  },
);
