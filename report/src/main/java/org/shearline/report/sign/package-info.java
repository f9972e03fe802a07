/** Makes and checks PAdES signatures. BouncyCastle is loaded only when one is made or checked. */
package org.shearline.report.sign;
