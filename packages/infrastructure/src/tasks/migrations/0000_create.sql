CREATE SCHEMA "tasks";
--> statement-breakpoint
CREATE TABLE "tasks"."tallies" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "tasks"."tallies_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"state" text NOT NULL,
	"count" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tasks"."tasks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"title" text NOT NULL,
	"description" text,
	"assignee_id" uuid,
	"team_id" uuid,
	"due_on" date,
	"state" text NOT NULL,
	"creator_id" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	"completed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	"folded_title" text GENERATED ALWAYS AS (kernel.fold(title)) STORED
);
--> statement-breakpoint
CREATE INDEX "tasks_by_age" ON "tasks"."tasks" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_open" ON "tasks"."tasks" USING btree ("created_at","id","team_id","assignee_id","creator_id") WHERE "tasks"."tasks"."state" = 'open';--> statement-breakpoint
CREATE INDEX "tasks_by_state" ON "tasks"."tasks" USING btree ("state");--> statement-breakpoint
CREATE INDEX "tasks_by_due_date" ON "tasks"."tasks" USING btree ("due_on","id");--> statement-breakpoint
CREATE INDEX "tasks_open_by_due_date" ON "tasks"."tasks" USING btree ("due_on","id") WHERE "tasks"."tasks"."state" = 'open';--> statement-breakpoint
CREATE INDEX "tasks_by_title_en" ON "tasks"."tasks" USING btree ("title" collate "en-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_title_es" ON "tasks"."tasks" USING btree ("title" collate "es-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_title_tr" ON "tasks"."tasks" USING btree ("title" collate "tr-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_assignee" ON "tasks"."tasks" USING btree ("assignee_id","state");--> statement-breakpoint
CREATE INDEX "tasks_by_team" ON "tasks"."tasks" USING btree ("team_id","state");--> statement-breakpoint
CREATE INDEX "tasks_by_creator" ON "tasks"."tasks" USING btree ("creator_id");--> statement-breakpoint
CREATE INDEX "tasks_by_words" ON "tasks"."tasks" USING gin ("folded_title" gin_trgm_ops);

-- Adds to a row of the state that no other writer holds, or else makes one.
CREATE FUNCTION tasks.add_to_tally(wanted text, difference bigint) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE tasks.tallies SET count = count + difference
  WHERE id = (SELECT id FROM tasks.tallies WHERE state = wanted LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN
    INSERT INTO tasks.tallies (state, count) VALUES (wanted, difference);
  END IF;
END $$;

CREATE FUNCTION tasks.keep_tallies() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'INSERT' THEN
    PERFORM tasks.add_to_tally(state, count(*)) FROM added GROUP BY state;
  ELSIF TG_OP = 'DELETE' THEN
    PERFORM tasks.add_to_tally(state, -count(*)) FROM removed GROUP BY state;
  ELSIF TG_OP = 'UPDATE' THEN
    PERFORM tasks.add_to_tally(state, sum(step))
    FROM (SELECT state, 1 AS step FROM added UNION ALL SELECT state, -1 FROM removed) AS steps
    GROUP BY state HAVING sum(step) <> 0;
  ELSE
    DELETE FROM tasks.tallies;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER tally_insert AFTER INSERT ON tasks.tasks REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tasks.keep_tallies();
CREATE TRIGGER tally_update AFTER UPDATE ON tasks.tasks REFERENCING OLD TABLE AS removed NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tasks.keep_tallies();
CREATE TRIGGER tally_delete AFTER DELETE ON tasks.tasks REFERENCING OLD TABLE AS removed
FOR EACH STATEMENT EXECUTE FUNCTION tasks.keep_tallies();
CREATE TRIGGER tally_truncate AFTER TRUNCATE ON tasks.tasks
FOR EACH STATEMENT EXECUTE FUNCTION tasks.keep_tallies();
