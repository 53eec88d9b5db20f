CREATE SCHEMA "plots";
--> statement-breakpoint
CREATE TABLE "plots"."maps" (
	"id" uuid PRIMARY KEY NOT NULL,
	"year" integer NOT NULL,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"width" integer NOT NULL,
	"tile_url" text,
	"attribution" text,
	"max_zoom" integer NOT NULL,
	"last_test" jsonb,
	"plan_ratio" double precision,
	"placement_open" boolean NOT NULL,
	"opens_on" date,
	"closes_on" date,
	"team_id" uuid,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "maps_one_a_year" UNIQUE("year")
);
--> statement-breakpoint
CREATE TABLE "plots"."overlaps" (
	"shape_id" uuid NOT NULL,
	"other_shape_id" uuid NOT NULL,
	"area" double precision NOT NULL,
	CONSTRAINT "overlaps_shape_id_other_shape_id_pk" PRIMARY KEY("shape_id","other_shape_id")
);
--> statement-breakpoint
CREATE TABLE "plots"."plans" (
	"map_id" uuid PRIMARY KEY NOT NULL,
	"content" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "plots"."revisions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"shape_id" uuid NOT NULL,
	"action" text NOT NULL,
	"actor_id" uuid,
	"at" timestamp (3) with time zone NOT NULL,
	"outline" jsonb,
	"area" double precision NOT NULL
);
--> statement-breakpoint
CREATE TABLE "plots"."shapes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"map_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"name" text,
	"outline" jsonb,
	"area" double precision NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "plots"."overlaps" ADD CONSTRAINT "overlaps_shape_id_shapes_id_fk" FOREIGN KEY ("shape_id") REFERENCES "plots"."shapes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plots"."overlaps" ADD CONSTRAINT "overlaps_other_shape_id_shapes_id_fk" FOREIGN KEY ("other_shape_id") REFERENCES "plots"."shapes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plots"."plans" ADD CONSTRAINT "plans_map_id_maps_id_fk" FOREIGN KEY ("map_id") REFERENCES "plots"."maps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plots"."shapes" ADD CONSTRAINT "shapes_map_id_maps_id_fk" FOREIGN KEY ("map_id") REFERENCES "plots"."maps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "overlaps_by_other" ON "plots"."overlaps" USING btree ("other_shape_id");--> statement-breakpoint
CREATE INDEX "revisions_by_shape" ON "plots"."revisions" USING btree ("shape_id","at","id");--> statement-breakpoint
CREATE INDEX "shapes_by_map" ON "plots"."shapes" USING btree ("map_id");