/** What all methods for finite first-order terms share: the outcome, the reasons for failing, and the verdicts on answers. */
@NullMarked
package org.unitutor.engine.method.shared.syntactic;

import org.jspecify.annotations.NullMarked;
