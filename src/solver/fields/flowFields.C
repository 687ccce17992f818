// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/fields/flowFields.H"
#include "cases/fields/quickField.H"
#include "cases/entries/refuse.H"
#include "compat/mesh.H"

namespace Foam
{
namespace
{

//- As the field's own method, but its slip conditions would have the mesh work
//  out the geometry of all faces
void correctPatches(volVectorField& field)
{
    if (Pstream::parRun())
    {
        field.correctBoundaryConditions();
        return;
    }

    const fvMesh& mesh = field.mesh();
    for (const polyPatch& patch : compat::patches(mesh))
    {
        fvPatchVectorField& side = field.boundaryFieldRef()[patch.index()];
        if (side.type() != "slip" && side.type() != "symmetry")
        {
            side.initEvaluate();
            side.evaluate();
            continue;
        }
        forAll(side, i)
        {
            const vector S = areaVector(mesh, patch.start() + i);
            const vector& inside = field[patch.faceCells()[i]];
            side[i] = inside - (inside & S) / magSqr(S) * S;
        }
    }
}

} // namespace
} // namespace Foam


Foam::flowFields::flowFields(
    const fvMesh& mesh, const areaMesh& area, const label nMoments) :
    mesh_(mesh),
    area_(area),
    h_(readField<scalar>(
        fieldFile(mesh, "h", IOobject::AUTO_WRITE), mesh, dimLength)),
    zb_(readStaticField(mesh, "zb", dimLength))
{
    const bool hadGeometry = compat::hasGeometry(mesh);
    requireRange(h(), entries::nonNegative);
    readMoments(nMoments);

    eta_ = std::make_unique<QuickField<scalar>>(
        fieldFile(mesh, "eta", IOobject::AUTO_WRITE),
        mesh,
        dimensionedScalar("zero", dimLength, 0));

    // Then only conditions such as slip have asked for it, as they were read
    if (!hadGeometry)
    {
        compat::freeGeometry(mesh);
    }
}


void Foam::flowFields::readMoments(const label nMoments)
{
    wordList absent;
    for (label i = 0; i <= nMoments; ++i)
    {
        const IOobject file =
            fieldFile(mesh_, momentName(i), IOobject::AUTO_WRITE);
        if (i == 0 || compat::exists(file))
        {
            moments_.push_back(
                readField<vector>(file, mesh_, dimLength / dimTime));
            flatten(moment(i));
        }
        else
        {
            moments_.push_back(zeroMoment(file, moment(0)));
            absent.append(file.name());
        }
    }

    const word time = compat::timeName(mesh_.time());
    if (!absent.empty())
    {
        Info
            << text(
                   "Time ",
                   time,
                   " has no ",
                   alternatives(absent),
                   ": starting from zero, and keeping the moments that it has.")
                   .c_str()
            << endl;
    }
    if (compat::exists(fieldFile(mesh_, momentName(nMoments + 1))))
    {
        Info << "Time " << time
             << " has more moments than nMoments: keeping the first "
             << nMoments << '.' << endl;
    }
}


void Foam::flowFields::flatten(volVectorField& field) const
{
    // Less, as a share and in m/s, comes of writing the field
    constexpr scalar rounding = 1e-4;
    constexpr scalar leastSpeed = 1e-9;
    scalar lost = 0;
    for (vector& v : field.primitiveFieldRef())
    {
        const vector kept = area_.toSpace(area_.toPlane(v));
        if (mag(v - kept) > rounding * mag(v))
        {
            lost = max(lost, mag(v - kept));
        }
        v = kept;
    }

    if (returnReduce(lost, maxOp<scalar>()) > leastSpeed)
    {
        warn(
            casePath(field),
            "internalField has a part in an empty direction, ",
            "where nothing flows. That part is dropped.");
    }
}


void Foam::flowFields::copyTo(swm::flowState& state) const
{
    forAll(*h_, celli)
    {
        state.setDepth(celli, (*h_)[celli]);
        for (label i = 0; i <= nMoments(); ++i)
        {
            state.setMoment(celli, i, area_.toPlane((*moments_[i])[celli]));
        }
    }
}


void Foam::flowFields::copyFrom(
    const swm::flowState& state, const labelUList& cells)
{
    scalarField& depth = h().primitiveFieldRef();
    scalarField& eta = eta_->primitiveFieldRef();
    for (const label celli : cells)
    {
        depth[celli] = state.depth(celli);
        eta[celli] = depth[celli] + (zb_ ? (*zb_)[celli] : 0);
    }

    for (label i = 0; i <= nMoments(); ++i)
    {
        vectorField& a = moment(i).primitiveFieldRef();
        for (const label celli : cells)
        {
            a[celli] = area_.toSpace(state.moment(celli, i));
        }
    }
}


void Foam::flowFields::copyFrom(const swm::flowState& state)
{
    // In pieces that stay in the cache from one field to the next
    const std::vector<int>& order = state.layout.cellsInSlotOrder();
    FixedList<label, 256> piece;
    for (std::size_t first = 0; first < order.size(); first += piece.size())
    {
        const label n =
            std::min<std::size_t>(piece.size(), order.size() - first);
        std::copy_n(order.begin() + first, n, piece.begin());
        copyFrom(state, labelUList(piece.begin(), n));
    }
}


void Foam::flowFields::correctBoundaryConditions()
{
    h().correctBoundaryConditions();
    for (const auto& field : moments_)
    {
        correctPatches(*field);
    }

    forAll(mesh_.boundary(), patchi)
    {
        scalarField eta(h().boundaryField()[patchi]);
        if (zb_)
        {
            eta += zb_->boundaryField()[patchi];
        }
        eta_->boundaryFieldRef()[patchi] == eta;
    }
}
