// Sending the form asks the device first. Options that name a user make a passkey, and others use one.
const field = document.querySelector('[data-passkey]');
const options = JSON.parse(field.dataset.passkey);

function ask() {
  return options.user
    ? navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) })
    : navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) });
}

field.form.addEventListener('submit', async (event) => {
  event.preventDefault();
  try {
    field.value = JSON.stringify(await ask());
    field.form.submit();
  } catch {
    document.querySelector('[data-passkey-failed]').hidden = false;
  }
});
