package org.shearline.engine.mechanics.diaphragm;

import org.shearline.engine.rules.Combinations;
import org.shearline.engine.rules.DesignBasis;
import org.shearline.engine.rules.WoodStandard;

/** What holds for every diaphragm of one model. */
record DiaphragmCriteria(WoodStandard standard, DesignBasis basis, Combinations combinations) {}
