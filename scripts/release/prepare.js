// Makes `npm install git+…` work. npm reads a checkout's dependencies before it runs this, and the root manifest may name
// none, so the product is built and given its libraries here, on the machine that will run it.
// This is JavaScript because it runs on the system's Node.js.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

const product = 'release/guildhall';
const libraries = join(product, 'node_modules');

function run(command, cwd) {
  // CI lets pnpm replace the `node_modules` that npm has just made, without asking.
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, CI: 'true', npm_config_global: 'false' } });
}

// pnpm runs this after each install, and npm runs it twice.
if (process.env.npm_config_user_agent?.startsWith('npm/') && !existsSync(libraries)) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  run(`npx --yes ${packageManager} install --frozen-lockfile`);
  run(`npx --yes ${packageManager} run dist`);
  run('npm install --prefix . --ignore-scripts --no-package-lock --no-audit --no-fund', product);
  // npm packs the result, and would obey an ignore file that a library happens to ship.
  for (const path of readdirSync(libraries, { recursive: true })) {
    if (['.npmignore', '.gitignore'].includes(basename(path))) rmSync(join(libraries, path));
  }
}
