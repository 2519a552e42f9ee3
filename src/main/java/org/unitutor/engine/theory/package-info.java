/** What an equational theory must say about its operator. Each theory has a package below this one. */
@NullMarked
package org.unitutor.engine.theory;

import org.jspecify.annotations.NullMarked;
