-- One script serves SQLite and PostgreSQL. Ids are random text, and times are milliseconds since 1970.

CREATE TABLE account (
  id TEXT PRIMARY KEY,
  username TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  role TEXT NOT NULL,
  password_hash TEXT
);

CREATE TABLE token (
  id TEXT PRIMARY KEY,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  hash TEXT NOT NULL UNIQUE,
  label TEXT NOT NULL,
  created_at BIGINT NOT NULL
);
CREATE INDEX token_by_account ON token (account_id);

-- A link with no account sets up the first administrator.
CREATE TABLE password_link (
  hash TEXT PRIMARY KEY,
  account_id TEXT UNIQUE REFERENCES account ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);

CREATE TABLE course (
  id TEXT PRIMARY KEY,
  title TEXT NOT NULL,
  time_zone TEXT NOT NULL,
  join_code TEXT NOT NULL UNIQUE,
  created_at BIGINT NOT NULL
);

-- "vouched" is false for an account that existed before a roster named it. The course may not reset its password.
CREATE TABLE enrolment (
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  teaches BOOLEAN NOT NULL,
  vouched BOOLEAN NOT NULL,
  PRIMARY KEY (course_id, account_id)
);
CREATE INDEX enrolment_by_account ON enrolment (account_id);

-- "source" and "policy" are null until the set is published, and "draft" is null when nothing waits to be.
-- "editor" names the browser tab that last wrote the draft.
CREATE TABLE problem_set (
  id TEXT PRIMARY KEY,
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  slug TEXT NOT NULL,
  title TEXT NOT NULL,
  intro TEXT NOT NULL,
  draft TEXT,
  editor TEXT,
  source TEXT,
  policy TEXT,
  created_at BIGINT NOT NULL,
  UNIQUE (course_id, slug)
);

-- A question that is taken out of its set keeps its row, with no place.
CREATE TABLE question (
  id TEXT PRIMARY KEY,
  set_id TEXT NOT NULL REFERENCES problem_set ON DELETE CASCADE,
  name TEXT NOT NULL,
  place INTEGER,
  version INTEGER NOT NULL,
  UNIQUE (set_id, name)
);

CREATE TABLE question_version (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  version INTEGER NOT NULL,
  spec TEXT NOT NULL,
  PRIMARY KEY (question_id, version)
);

-- A student's own problem, for each recipe that the question has had.
CREATE TABLE variant (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  recipe TEXT NOT NULL,
  problem TEXT NOT NULL,
  PRIMARY KEY (account_id, question_id, recipe)
);

-- The moves of a derivation that is under way.
CREATE TABLE derivation (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  moves TEXT NOT NULL,
  PRIMARY KEY (account_id, question_id)
);

-- "credit" runs from 0 to 1, and is null until a text is marked. "timeliness" is 1, or the late credit.
-- Deleting a question never takes its submissions with it.
CREATE TABLE submission (
  id TEXT PRIMARY KEY,
  question_id TEXT NOT NULL REFERENCES question,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  attempt INTEGER NOT NULL,
  retry_key TEXT,
  version INTEGER NOT NULL,
  regraded_version INTEGER,
  variant TEXT,
  response TEXT NOT NULL,
  verdict TEXT NOT NULL,
  mistake TEXT,
  credit DOUBLE PRECISION,
  timeliness DOUBLE PRECISION NOT NULL,
  remark TEXT NOT NULL,
  submitted_at BIGINT NOT NULL,
  UNIQUE (account_id, question_id, attempt),
  UNIQUE (account_id, question_id, retry_key)
);
CREATE INDEX submission_by_question ON submission (question_id);

CREATE TABLE extension (
  set_id TEXT NOT NULL REFERENCES problem_set ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  due TEXT,
  attempts INTEGER NOT NULL,
  PRIMARY KEY (set_id, account_id)
);

CREATE TABLE score_override (
  question_id TEXT NOT NULL REFERENCES question ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  score DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (question_id, account_id)
);

-- Sign-ins, in the columns that Spring Session asks for.
CREATE TABLE spring_session (
  primary_id TEXT PRIMARY KEY,
  session_id TEXT NOT NULL UNIQUE,
  creation_time BIGINT NOT NULL,
  last_access_time BIGINT NOT NULL,
  max_inactive_interval INTEGER NOT NULL,
  expiry_time BIGINT NOT NULL,
  principal_name TEXT
);
CREATE INDEX session_by_expiry ON spring_session (expiry_time);
CREATE INDEX session_by_principal ON spring_session (principal_name);

CREATE TABLE spring_session_attributes (
  session_primary_id TEXT NOT NULL REFERENCES spring_session ON DELETE CASCADE,
  attribute_name TEXT NOT NULL,
  attribute_bytes BYTEA NOT NULL,
  PRIMARY KEY (session_primary_id, attribute_name)
);
