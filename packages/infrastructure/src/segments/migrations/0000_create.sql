CREATE SCHEMA "segments";
--> statement-breakpoint
CREATE TABLE "segments"."segments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"criteria" jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "segments_one_name" ON "segments"."segments" USING btree (kernel.fold("name"));