-- The cost makes the planner use an index on this, rather than call it for every row.
CREATE FUNCTION kernel.letter_pairs(input text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 10000 AS $$
DECLARE
  letters text[] := string_to_array(input, NULL);
BEGIN
  FOR i IN 2..cardinality(letters) LOOP
    letters[cardinality(letters) + 1] := letters[i - 1] || letters[i];
  END LOOP;
  RETURN letters;
END $$;
