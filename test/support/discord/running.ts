import { serve } from '../process.ts';
import { discordDriver } from './driver.ts';

export const QUESTION = '5000 8 30 monthly';
export const FIGURE = '$54,678.65';

/** A driver with `fv serve` running against it. `settings` go to the loopback server, and `prepare` gets it first. */
export async function runningBot({ env = {}, settings = {}, ready = true, prepare = () => {} } = {}) {
  const driver = await discordDriver(settings);
  prepare(driver.server);
  const fv = await serve({ ...driver.env, ...env }, { ready });
  const close = async () => {
    await fv.stop();
    await driver.close();
  };
  return { ...driver, fv, close };
}
