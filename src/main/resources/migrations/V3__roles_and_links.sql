-- "teaches" is true for instructors and assistants alike, so that NOT teaches still finds the students.
-- A role that a platform gave holds whatever the account's own role is.
ALTER TABLE enrolment ADD COLUMN assists BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE enrolment ADD COLUMN by_platform BOOLEAN NOT NULL DEFAULT FALSE;

-- Who made a link, and in which course. Set-up links and links from before this migration have neither.
ALTER TABLE password_link ADD COLUMN maker_id TEXT REFERENCES account ON DELETE CASCADE;
ALTER TABLE password_link ADD COLUMN course_id TEXT REFERENCES course ON DELETE CASCADE;
CREATE INDEX password_link_by_maker ON password_link (maker_id);

-- An older link may be an instructor's, so it is kept only for an account that has no more than a student's rights.
DELETE FROM password_link
WHERE account_id IN (SELECT id FROM account WHERE role <> 'STUDENT')
   OR account_id IN (SELECT account_id FROM enrolment WHERE teaches);

-- How an account came to be, and who made it.
-- "link_maker" is the id of whoever made the last password link that was used, or empty if that is not known.
-- These ids outlive the accounts that they name.
ALTER TABLE account ADD COLUMN origin TEXT NOT NULL DEFAULT 'UNKNOWN';
ALTER TABLE account ADD COLUMN maker TEXT;
ALTER TABLE account ADD COLUMN link_maker TEXT;
UPDATE account SET origin = 'PLATFORM' WHERE id IN (SELECT account_id FROM lti_user);
UPDATE account SET link_maker = '' WHERE origin = 'PLATFORM' AND role = 'STUDENT' AND password_hash IS NOT NULL;

-- A teaching role on a platform used to make the account an instructor's. Such an account keeps every course that it teaches.
UPDATE enrolment SET by_platform = TRUE
WHERE teaches AND account_id IN (SELECT id FROM account WHERE origin = 'PLATFORM' AND role = 'INSTRUCTOR');
UPDATE account SET role = 'STUDENT' WHERE origin = 'PLATFORM' AND role = 'INSTRUCTOR';

-- What an administrator has set in place of a configured value.
CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
);
