import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { expect, test } from 'vitest';
import { ROOT } from '../package/support';

test('electron-builder accepts the settings, which sign the Mac app again after its fuses are flipped', async () => {
  const config = await getConfig(ROOT, null, null);
  await validateConfiguration(config, { isEnabled: false });
  expect(config).toMatchObject({
    electronFuses: { resetAdHocDarwinSignature: true, enableCookieEncryption: false },
    mac: { identity: '-', hardenedRuntime: false },
  });
});
