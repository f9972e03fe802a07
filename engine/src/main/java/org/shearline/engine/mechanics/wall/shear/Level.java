package org.shearline.engine.mechanics.wall.shear;

import java.util.Optional;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Method;

/**
 * A level of load: that of design, or that at which deflection is found.
 *
 * @param method the method whose load combinations are at this level
 * @param scale what design forces are multiplied by, unless they are at this level already
 */
public record Level(Method method, Optional<Variable> scale) {
    public Expr of(Expr designForce) {
        return scale.map(factor -> factor.times(designForce)).orElse(designForce);
    }
}
