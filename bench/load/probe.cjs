// Preloaded into both sides alike: reports the process's own CPU time and memory when asked, and ends with its parent.
process.on('message', ({ collect }) => {
  if (collect) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  process.send({ cpuMs: (user + system) / 1000, rss, heapUsed });
});
process.on('disconnect', () => process.exit());
