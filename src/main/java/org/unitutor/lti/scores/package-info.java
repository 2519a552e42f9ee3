/** Sends scores to the platforms, through an outbox in the database. */
@NullMarked
package org.unitutor.lti.scores;

import org.jspecify.annotations.NullMarked;
