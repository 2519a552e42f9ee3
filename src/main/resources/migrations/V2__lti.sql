-- One issuer may have many registrations. "deployments" has one id a line, and an empty "audience" means the token URL.
-- No score is sent to it before "paused_until".
CREATE TABLE lti_platform (
  id TEXT PRIMARY KEY,
  title TEXT NOT NULL,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  deployments TEXT NOT NULL,
  auth_url TEXT NOT NULL,
  token_url TEXT NOT NULL,
  keys_url TEXT NOT NULL,
  audience TEXT NOT NULL,
  paused_until BIGINT NOT NULL DEFAULT 0,
  UNIQUE (issuer, client_id)
);

-- The tool's own keys, as private JWKs. The highest generation signs.
CREATE TABLE lti_key (
  generation INTEGER PRIMARY KEY,
  jwk TEXT NOT NULL,
  created_at BIGINT NOT NULL
);

-- Logins under way, and what a launch has allowed a frame to do. "content" is JSON.
CREATE TABLE lti_ticket (
  hash TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  content TEXT NOT NULL,
  expires_at BIGINT NOT NULL
);

CREATE TABLE lti_user (
  issuer TEXT NOT NULL,
  subject TEXT NOT NULL,
  account_id TEXT NOT NULL UNIQUE REFERENCES account ON DELETE CASCADE,
  PRIMARY KEY (issuer, subject)
);

-- It names its platform by issuer and client id, so that a registration that is removed and made again finds its courses.
CREATE TABLE lti_context (
  course_id TEXT PRIMARY KEY REFERENCES course ON DELETE CASCADE,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  deployment TEXT NOT NULL,
  context TEXT NOT NULL,
  UNIQUE (issuer, client_id, deployment, context)
);

-- An assignment on the platform. "line_item" is empty if it takes no scores.
CREATE TABLE lti_link (
  id TEXT PRIMARY KEY,
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  resource TEXT NOT NULL,
  title TEXT NOT NULL,
  set_id TEXT NOT NULL REFERENCES problem_set ON DELETE CASCADE,
  line_item TEXT NOT NULL,
  UNIQUE (course_id, resource)
);
CREATE INDEX lti_link_by_set ON lti_link (set_id);

-- The outbox. A row holds no score: it says that one has changed, and the score is read when it is sent.
-- "due_at" is null while nothing waits. "sent" is what the platform is known to have, and "stamp" the last timestamp used.
CREATE TABLE lti_score (
  link_id TEXT NOT NULL REFERENCES lti_link ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  revision BIGINT NOT NULL,
  due_at BIGINT,
  leased_until BIGINT NOT NULL,
  stamp BIGINT NOT NULL,
  sent TEXT NOT NULL,
  failures INTEGER NOT NULL,
  error TEXT NOT NULL,
  PRIMARY KEY (link_id, account_id)
);
CREATE INDEX lti_score_by_due ON lti_score (due_at);
