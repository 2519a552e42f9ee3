/** What the engine hands back, in one shape for every method, so that pages and routes need know none of them. */
@NullMarked
package org.unitutor.engine.report;

import org.jspecify.annotations.NullMarked;
