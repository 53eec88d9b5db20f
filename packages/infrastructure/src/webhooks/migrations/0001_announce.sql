CALL kernel.announce_changes('webhooks.receivers', 'id');
