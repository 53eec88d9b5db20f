CALL kernel.announce_changes('camps.settings', 'id');
