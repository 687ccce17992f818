// SPDX-License-Identifier: GPL-3.0-or-later

#include "vofState.H"
#include "files/text/foamFile.H"
#include "vof/handover/channelTurbulence.H"
#include "vof/columns/meshShells.H"

std::string Foam::vofField::listOf(const std::vector<vofState>& states) const
{
    std::string list = std::to_string(states.size()) + "\n(\n";
    for (const vofState& s : states)
    {
        list += member ? swm::foamText(s.*member)
                       : swm::foamText(swm::vec3{s.U.x(), s.U.y(), s.U.z()});
        list += '\n';
    }
    return list + ')';
}


std::string Foam::vofField::textOf(const std::vector<vofState>& states) const
{
    return (member ? "nonuniform List<scalar> " : "nonuniform List<vector> ")
        + listOf(states);
}


Foam::vofSampler::vofSampler(
    const shallowSource& source, const storedCase& vof) :
    source_(source)
{
    vof.inItsFolder(
        [&]
        {
            const vofLiquid liquid(vof);
            rho_ = liquid.rho();
            gasDensity_ = liquid.gasDensity();
            turbulence_ = liquid.turbulence();
            fields_ = {
                {liquid.alphaName(), &vofState::alpha},
                {"U", nullptr},
                {"p_rgh", &vofState::p_rgh}};

            const dictionary reference = vof.read("constant/hRef");
            hRef_ = entries(reference).number(
                "value", dimLength, entries::anyValue, 0);

            const vector g = readGravity(vof.runTime());
            if (mag(g - source.g()) > 1e-3 * mag(g))
            {
                refuse(
                    "constant/g",
                    "gravity is ",
                    g,
                    " here, and ",
                    source.g(),
                    " in the shallow case. Give both the same axes and the "
                    "same g.");
            }
        });

    if (turbulence_ == "RAS")
    {
        fields_.insert(
            fields_.end(),
            {{"k", &vofState::k, true},
             {"epsilon", &vofState::epsilon, true},
             {"omega", &vofState::omega, true},
             {"nuTilda", &vofState::nut, true}});
    }
}


Foam::scalar Foam::vofSampler::wetFraction(
    const swm::shell& cell, const int home) const
{
    constexpr scalar roundOff = 1e-9;
    const scalar alpha = source_.flow().volumeIn(cell, home) / cell.volume();
    return alpha < roundOff ? 0 : alpha > 1 - roundOff ? 1 : alpha;
}


Foam::scalar Foam::vofSampler::alphaIn(
    const polyMesh& mesh, const label celli) const
{
    const planeFrame& frame = source_.area();
    const int home =
        source_.flow().cellAt(frame.position(mesh.cellCentres()[celli]));
    return home < 0 ? -1 : wetFraction(cellShell(mesh, frame, celli), home);
}


Foam::vofState Foam::vofSampler::inCell(
    const polyMesh& mesh, const label celli) const
{
    const planeFrame& frame = source_.area();
    const point& centre = mesh.cellCentres()[celli];
    const int home = source_.flow().cellAt(frame.position(centre));
    if (home < 0)
    {
        return {};
    }

    const swm::shell cell = cellShell(mesh, frame, celli);
    return around(
        mesh,
        centre,
        cell.volume() / cell.floorArea(),
        source_.flow().column(
            frame.position(centre),
            cell.plan().upper - cell.plan().lower,
            home),
        home,
        wetFraction(cell, home));
}


Foam::vofState Foam::vofSampler::onFace(
    const polyMesh& mesh, const label facei) const
{
    const planeFrame& frame = source_.area();
    const point& centre = mesh.faceCentres()[facei];
    const swm::vec2 place = frame.position(centre);

    // On the side of the mesh, if the face stands between two shallow cells
    const swm::vec2 inwards =
        frame.position(mesh.cellCentres()[mesh.faceOwner()[facei]]) - place;
    const int home = source_.flow().cellAt(place + 1e-3 * inwards);
    if (home < 0)
    {
        return {};
    }

    const swm::shell face = faceShell(mesh, frame, facei);
    const swm::vec2 size = face.plan().upper - face.plan().lower;
    const swm::slopedColumn column = source_.flow().column(
        place, size + 1e-3 * length(size) * swm::vec2{1, 1}, home);
    return around(
        mesh,
        centre,
        face.top() - face.bottom(),
        column,
        home,
        column.depth > 0
            ? face.shareUnder({column.level, column.levelSlope, place})
            : 0);
}


Foam::vofState Foam::vofSampler::around(
    const polyMesh& mesh,
    const point& centre,
    const scalar height,
    const swm::slopedColumn& column,
    const int home,
    const scalar alpha) const
{
    const planeFrame& frame = source_.area();
    const scalar z = centre & frame.up();
    const scalar lower = z - height / 2;
    const scalar upper = z + height / 2;
    const scalar zeta = column.zetaOf(lower, upper);

    // At a bore, continuity would give more on each finer mesh
    const swm::velocity3 v = column.velocity(lower, upper);
    const scalar fastest =
        length(v.horizontal) + std::sqrt(mag(source_.g()) * column.depth);
    vector U = frame.toSpace(v.horizontal)
        + std::clamp(v.vertical, -fastest, fastest) * frame.up();
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        U[d] = mesh.solutionD()[d] > 0 ? U[d] : 0;
    }

    // In the air p_rgh is zero. The non-hydrostatic part is a parabola.
    const point surface = centre + (column.level - z) * frame.up();
    const scalar head = -(source_.g() & surface) - mag(source_.g()) * hRef_;
    const scalar p_rgh = (rho_ - gasDensity_) * head
        + rho_ * 1.5 * source_.pressure(home) * (1 - zeta * zeta);

    const swm::channelTurbulence t(
        source_.frictionVelocity(home),
        max(zeta * column.depth, max(height / 2, 1e-6)),
        zeta);
    return {true, alpha, U, alpha * p_rgh, t.k, t.epsilon, t.omega, t.nut};
}
