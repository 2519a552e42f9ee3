/** What the methods that rewrite a set of equations share: their rules, their tables, and the judging of a student's moves. */
@NullMarked
package org.unitutor.engine.method.shared.equations;

import org.jspecify.annotations.NullMarked;
