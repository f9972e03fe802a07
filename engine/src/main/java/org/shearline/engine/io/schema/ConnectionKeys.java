package org.shearline.engine.io.schema;

import org.shearline.api.model.Connection;
import org.shearline.api.model.Dowel;
import org.shearline.api.model.DowelType;
import org.shearline.api.model.Member;

/** The keys of a nailed or bolted joint. */
final class ConnectionKeys {
    private static final Kind<Dowel> DOWEL = Group.of(Dowel::builder, Dowel.Builder::build)
            .required("type", Choice.of(DowelType.class), Dowel::type, Dowel.Builder::type, "The kind of fastener.")
            .required("diameter", Amount.SIZE, Dowel::diameter, Dowel.Builder::diameter, "The shank diameter.")
            .optional("length", Amount.SIZE, Dowel::length, Dowel.Builder::length, "The length, for a nail.")
            .optional(
                    "Fyb",
                    Amount.STRENGTH,
                    Dowel::fyb,
                    Dowel.Builder::fyb,
                    "The bending yield strength, in place of the usual one for the diameter.");

    private static final Kind<Member> MEMBER = Group.of(Member::builder, Member.Builder::build)
            .required(
                    "thickness",
                    Amount.SIZE,
                    Member::thickness,
                    Member.Builder::thickness,
                    "The thickness, or the bolt's embedment in concrete.")
            .optional("G", Factor.SPECIFIC_GRAVITY, Member::g, Member.Builder::g, "The specific gravity.")
            .optional(
                    "species",
                    Words.TEXT,
                    Member::species,
                    Member.Builder::species,
                    "The species group, in place of a specific gravity.")
            .optional(
                    "angle",
                    Amount.ANGLE_TO_GRAIN,
                    Member::angle,
                    Member.Builder::angle,
                    "The angle between the load and the grain; 0 deg if not given.")
            .preset(
                    "concrete",
                    Flag.FLAG,
                    Member::concrete,
                    Member.Builder::concrete,
                    "Whether the member is concrete, as under an anchor bolt.");

    static final Kind<Connection> CONNECTION = Group.of(Connection::builder, Connection.Builder::build)
            .required("id", Words.ID, Connection::id, Connection.Builder::id, "The connection's mark.")
            .required("fastener", DOWEL, Connection::fastener, Connection.Builder::fastener, "The nail or bolt.")
            .required("side", MEMBER, Connection::side, Connection.Builder::side, "The member under the head.")
            .required("main", MEMBER, Connection::main, Connection.Builder::main, "The member that holds the point.")
            .preset(
                    "toeNail",
                    Flag.FLAG,
                    Connection::toeNail,
                    Connection.Builder::toeNail,
                    "Whether it is toe-nailed. The thicknesses are then the nail's bearing lengths.")
            .preset(
                    "endGrain",
                    Flag.FLAG,
                    Connection::endGrain,
                    Connection.Builder::endGrain,
                    "Whether the nail's point is in end grain.");

    private ConnectionKeys() {}
}
