CREATE SCHEMA "workspace";
--> statement-breakpoint
CREATE TABLE "workspace"."accounts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"reference" text,
	"address" text NOT NULL,
	"given_name" text NOT NULL,
	"family_name" text NOT NULL,
	"state" text NOT NULL,
	"administers" boolean NOT NULL,
	"person_id" uuid,
	"org_unit" text,
	"attempts" integer NOT NULL,
	"due_at" timestamp (3) with time zone,
	"problem" jsonb,
	"sealed_password" text,
	"letter" jsonb,
	CONSTRAINT "accounts_reference_unique" UNIQUE("reference")
);
--> statement-breakpoint
CREATE TABLE "workspace"."connections" (
	"id" text PRIMARY KEY NOT NULL,
	"service_account" text NOT NULL,
	"sealed_key" text NOT NULL,
	"administrator" text NOT NULL,
	"group_mode" text NOT NULL,
	"drive_mode" text NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "workspace"."grants" (
	"id" uuid PRIMARY KEY NOT NULL,
	"resource_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"address" text,
	"reference" text,
	"given" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "workspace"."links" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"asked" text NOT NULL,
	"level" text,
	"resource_id" uuid
);
--> statement-breakpoint
CREATE TABLE "workspace"."outbox" (
	"id" uuid PRIMARY KEY NOT NULL,
	"mark" text NOT NULL,
	"attempts" integer NOT NULL,
	"due_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "workspace"."resources" (
	"id" uuid PRIMARY KEY NOT NULL,
	"shape" text NOT NULL,
	"reference" text NOT NULL,
	"name" text NOT NULL,
	"address" text,
	"settings" jsonb,
	"drift" jsonb NOT NULL,
	"missing" integer NOT NULL,
	"extra" integer NOT NULL,
	"skipped" integer NOT NULL,
	"compared_at" timestamp (3) with time zone,
	"problem" jsonb,
	"roster_hash" text,
	"watched_until" timestamp (3) with time zone,
	"lease" jsonb,
	CONSTRAINT "resources_reference_unique" UNIQUE("reference")
);
--> statement-breakpoint
CREATE TABLE "workspace"."runs" (
	"id" text PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"count" integer NOT NULL,
	"failures" integer NOT NULL,
	"problem" jsonb
);
--> statement-breakpoint
CREATE TABLE "workspace"."sightings" (
	"hash" text PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "workspace"."grants" ADD CONSTRAINT "grants_resource_id_resources_id_fk" FOREIGN KEY ("resource_id") REFERENCES "workspace"."resources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspace"."links" ADD CONSTRAINT "links_resource_id_resources_id_fk" FOREIGN KEY ("resource_id") REFERENCES "workspace"."resources"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspace"."outbox" ADD CONSTRAINT "outbox_id_resources_id_fk" FOREIGN KEY ("id") REFERENCES "workspace"."resources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "accounts_one_each" ON "workspace"."accounts" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "accounts_asked_once" ON "workspace"."accounts" USING btree ("address") WHERE "workspace"."accounts"."reference" is null;--> statement-breakpoint
CREATE INDEX "accounts_by_address" ON "workspace"."accounts" USING btree ("address");--> statement-breakpoint
CREATE INDEX "grants_by_resource" ON "workspace"."grants" USING btree ("resource_id");--> statement-breakpoint
CREATE INDEX "grants_by_person" ON "workspace"."grants" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "links_once" ON "workspace"."links" USING btree ("team_id","asked");--> statement-breakpoint
CREATE INDEX "links_by_resource" ON "workspace"."links" USING btree ("resource_id");--> statement-breakpoint
CALL kernel.announce_changes('workspace.connections', 'id');
