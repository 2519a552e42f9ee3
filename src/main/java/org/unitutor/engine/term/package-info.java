/** First-order terms and substitutions. Terms share subterms and may be very deep, so nothing here recurses. */
@NullMarked
package org.unitutor.engine.term;

import org.jspecify.annotations.NullMarked;
