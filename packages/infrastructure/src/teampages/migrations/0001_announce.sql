CALL kernel.announce_changes('teampages.pages', 'team_id');
