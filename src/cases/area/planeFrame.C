// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/area/planeFrame.H"
#include "cases/entries/entries.H"
#include "emptyPolyPatch.H"
#include "IFstream.H"

namespace Foam
{
namespace
{

//- The unit normal of the empty face that scores highest over all ranks;
//  zero if none scores above the threshold
template<class Score>
vector bestEmptyNormal(
    const polyMesh& mesh, const scalar threshold, const Score& score)
{
    scalar best = threshold;
    vector normal = Zero;
    for (const polyPatch& patch : compat::patches(mesh))
    {
        for (label i = 0; isA<emptyPolyPatch>(patch) && i < patch.size(); ++i)
        {
            const vector area = areaVector(mesh, patch.start() + i);
            const vector n = area / (mag(area) + VSMALL);
            if (score(n) > best)
            {
                best = score(n);
                normal = n;
            }
        }
    }

    const bool isBest = best == returnReduce(best, maxOp<scalar>());
    const label rank = returnReduce(
        isBest ? label(Pstream::myProcNo()) : labelMax, minOp<label>());
    return returnReduce(
        rank == Pstream::myProcNo() ? normal : vector::zero, sumOp<vector>());
}

vector findUp(const polyMesh& mesh, const vector& g)
{
    const vector n = bestEmptyNormal(
        mesh,
        1e-4 * mag(g),
        [&](const vector& normal) { return mag(normal & g); });

    if (n == vector::zero)
    {
        refuse(
            "constant/polyMesh/boundary",
            "no patch of type empty faces along g, which is ",
            g,
            ". swmFoam needs a mesh one cell thick, with empty patches above "
            "and below. vofToSwm makes one from the bed of a VOF mesh.");
    }
    return cleanDirection((n & g) < 0 ? n : -n);
}

} // namespace
} // namespace Foam


Foam::vector Foam::readGravity(const Time& runTime)
{
    const std::string where = "constant/g";
    IFstream file(runTime.rootPath() / runTime.globalCaseName() / where);
    if (!file.good())
    {
        refuse(
            where,
            "the file is missing. It should hold, for example: "
            "dimensions [0 1 -2 0 0 0 0]; value (0 0 -9.81);");
    }

    const dictionary dict(file);
    const entries in(dict);

    const dimensionSet acceleration = dimLength / sqr(dimTime);

    // openfoam.org's name for them, which the other line does not know
    const auto isByName = [](const ITstream& tokens)
    { return tokens.size() == 3 && tokens[1] == word("acceleration"); };
    if (!in.found("dimensions") || !isByName(dict.lookup("dimensions")))
    {
        in.requireDimensions(acceleration);
    }

    const auto g = in.read<vector>("value", "(0 0 -9.81)");
    if (mag(g) == 0)
    {
        refuse(where, "value is zero. Write, for example: value (0 0 -9.81);");
    }
    return g;
}


Foam::vector Foam::cleanDirection(const vector& v)
{
    vector unit = v / mag(v);
    for (direction d = 0; d < vector::nComponents; ++d)
    {
        unit[d] = mag(unit[d]) < 1e-6 ? 0 : unit[d];
    }
    return unit / mag(unit);
}


Foam::vector Foam::areaVector(const polyMesh& mesh, const label facei)
{
    // For one face: polyMesh would compute and keep all of its geometry
    const face& f = mesh.faces()[facei];
    const pointField& p = mesh.points();

    vector area = Zero;
    for (label i = 2; i < f.size(); ++i)
    {
        area += 0.5 * ((p[f[i - 1]] - p[f[0]]) ^ (p[f[i]] - p[f[0]]));
    }
    return area;
}


Foam::planeFrame Foam::planeFrame::ofAreaMesh(
    const polyMesh& mesh, const vector& g)
{
    return {mesh, findUp(mesh, g)};
}


Foam::planeFrame Foam::planeFrame::ofVolumeMesh(
    const polyMesh& mesh, const vector& g)
{
    const vector plumb = cleanDirection(-g);

    vector axis = Zero;
    const vector size = cmptMag(plumb);
    const auto d = std::max_element(&size.x(), &size.x() + 3) - &size.x();
    axis[d] = sign(plumb[d]);

    label lead = 0;
    for (label facei = 0; axis != plumb && facei < mesh.nFaces(); ++facei)
    {
        const vector area = areaVector(mesh, facei);
        lead += label(mag(area & axis) < 1e-4 * mag(area))
            - label(mag(area & plumb) < 1e-4 * mag(area));
    }
    return {mesh, returnReduce(lead, sumOp<label>()) >= 0 ? axis : plumb};
}


Foam::planeFrame::planeFrame(const polyMesh& mesh, const vector& up) : up_(up)
{
    const vector axis = mag(up.x()) < 0.9 ? vector(1, 0, 0) : vector(0, 1, 0);
    first_ = cleanDirection(axis - (axis & up) * up);
    second_ = up ^ first_;

    const vector across = bestEmptyNormal(
        mesh, 0.99, [this](const vector& n) { return 1 - mag(n & up_); });

    if (across != vector::zero)
    {
        nDimensions_ = 1;
        first_ = cleanDirection(across ^ up_);
        first_ *= sign(first_ & vector(1, 0.1, 0.01));
        second_ = up_ ^ first_;
    }
}


bool Foam::planeFrame::isAligned() const
{
    return cmptMax(cmptMag(up_)) == 1
        && (nDimensions_ == 2 || cmptMax(cmptMag(second_)) == 1);
}
