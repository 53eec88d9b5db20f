// Makes `npm install git+…` work. npm reads a checkout's dependencies before it runs any script, and the root manifest
// may name none. So `prepare` builds the product in npm's clone, and `postinstall` gives it its libraries where it lands.
// pnpm runs both after each install in a checkout, where they do nothing. This is JavaScript for the system's Node.js.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const product = 'release/guildhall';
const isCheckout = existsSync('pnpm-workspace.yaml');
const isNpm = process.env.npm_config_user_agent?.startsWith('npm/');

function run(command, cwd) {
  // CI lets pnpm replace the `node_modules` that npm has just made, without asking.
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, CI: 'true', npm_config_global: 'false' } });
}

const steps = {
  prepare() {
    // npm prepares its clone twice.
    if (!isCheckout || !isNpm || existsSync(product)) return;
    const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
    run(`npx --yes ${packageManager} install --frozen-lockfile`);
    run(`npx --yes ${packageManager} run dist`);
  },
  postinstall() {
    if (!isCheckout) run('npm install --prefix . --ignore-scripts --no-package-lock --no-audit --no-fund', product);
  },
};

steps[process.argv[2]]();
