-- Set when an instructor stops waiting for the last extension, so that marks and worked answers are shown sooner.
ALTER TABLE problem_set ADD COLUMN released BOOLEAN NOT NULL DEFAULT FALSE;

-- Everyone in the class gets the question's points, whatever they answered.
ALTER TABLE question ADD COLUMN full_credit BOOLEAN NOT NULL DEFAULT FALSE;

ALTER TABLE extension ADD COLUMN minutes INTEGER NOT NULL DEFAULT 0;

-- When a student started a set that has a time limit or an access code.
CREATE TABLE set_start (
  set_id TEXT NOT NULL REFERENCES problem_set ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  started_at BIGINT NOT NULL,
  PRIMARY KEY (set_id, account_id)
);

-- "penalty" is the question's when the submission came in, and "charges" counts the refused rows and hints before it.
-- A "replaceable" submission was made without feedback, and stops counting when a later one comes.
-- An "automatic" one is saved work that was handed in when the set closed.
ALTER TABLE submission ADD COLUMN penalty DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE submission ADD COLUMN charges INTEGER NOT NULL DEFAULT 0;
ALTER TABLE submission ADD COLUMN replaceable BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE submission ADD COLUMN automatic BOOLEAN NOT NULL DEFAULT FALSE;

-- Work that is under way: the rows of a derivation, or an answer that is typed and not handed in.
-- It is "waiting" if it is to be handed in when the set closes.
-- Rows from before this migration have no "saved_at". The server dates them when it first sees them.
ALTER TABLE derivation RENAME TO saved_work;
ALTER TABLE saved_work RENAME COLUMN moves TO response;
ALTER TABLE saved_work ADD COLUMN waiting BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE saved_work ADD COLUMN version INTEGER;
ALTER TABLE saved_work ADD COLUMN variant TEXT;
ALTER TABLE saved_work ADD COLUMN timeliness DOUBLE PRECISION;
ALTER TABLE saved_work ADD COLUMN saved_at BIGINT;
CREATE INDEX saved_work_waiting ON saved_work (question_id) WHERE waiting;

-- "moves" is a hash of the rows so far, so that the same row, or the same hint, counts once.
-- "charged" is true if the question had a penalty at the time.
CREATE TABLE refused_row (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  moves TEXT NOT NULL,
  verdict TEXT NOT NULL,
  mistake TEXT,
  charged BOOLEAN NOT NULL,
  PRIMARY KEY (question_id, account_id, moves)
);

-- Only the hints that were taken under a penalty.
CREATE TABLE taken_hint (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  moves TEXT NOT NULL,
  PRIMARY KEY (question_id, account_id, moves)
);
