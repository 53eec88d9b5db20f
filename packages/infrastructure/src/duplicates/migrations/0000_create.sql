CREATE SCHEMA "duplicates";
--> statement-breakpoint
CREATE TABLE "duplicates"."pairs" (
	"first_id" uuid NOT NULL,
	"second_id" uuid NOT NULL,
	"state" text NOT NULL,
	CONSTRAINT "pairs_first_id_second_id_pk" PRIMARY KEY("first_id","second_id")
);
--> statement-breakpoint
CREATE INDEX "pairs_by_second" ON "duplicates"."pairs" USING btree ("second_id");