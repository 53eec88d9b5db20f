ALTER TABLE "people"."people" ADD COLUMN "household_email" text;--> statement-breakpoint
ALTER TABLE "people"."people" ADD COLUMN "merged_into_id" uuid;--> statement-breakpoint
CREATE INDEX "people_by_household" ON "people"."people" USING btree ("household_email") WHERE "people"."people"."household_email" is not null;--> statement-breakpoint
CREATE INDEX "people_by_survivor" ON "people"."people" USING btree ("merged_into_id") WHERE "people"."people"."merged_into_id" is not null;