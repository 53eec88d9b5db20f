CALL kernel.announce_changes('plots.maps', 'id');
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON plots.revisions
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
