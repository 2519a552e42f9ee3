/** The database: a SQLite file, or PostgreSQL for several servers. */
@NullMarked
package org.unitutor.storage;

import org.jspecify.annotations.NullMarked;
