/** Who someone is: accounts, passwords, tokens and sign-ins. */
@NullMarked
package org.unitutor.account;

import org.jspecify.annotations.NullMarked;
