CREATE SCHEMA "posts";
--> statement-breakpoint
CREATE TABLE "posts"."posts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"title" text NOT NULL,
	"description" text,
	"critical" integer NOT NULL,
	"important" integer NOT NULL,
	"optional" integer NOT NULL,
	"coordinates" boolean NOT NULL,
	"holder_ids" jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "posts_not_overfull" CHECK (jsonb_array_length(holder_ids) <= critical + important + optional)
);
--> statement-breakpoint
CREATE INDEX "posts_by_team" ON "posts"."posts" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "posts_by_holder" ON "posts"."posts" USING gin ("holder_ids");--> statement-breakpoint
CREATE UNIQUE INDEX "posts_one_coordinating" ON "posts"."posts" USING btree ("team_id") WHERE "posts"."posts"."coordinates";