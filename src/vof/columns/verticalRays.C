// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/verticalRays.H"
#include "core/search/pointGrid.H"
#include "cases/area/ranks.H"

#include <array>
#include <numeric>
#include <tuple>

namespace Foam
{
namespace
{

//- Where a ray passes a face of a cell
struct crossing
{
    label ray;
    label cell;
    scalar level;
    bool leaves;
};

//- A ray from a face's centre runs along faces and edges of a regular mesh.
//  Which cells it meets is therefore decided a little way off.
swm::pointGrid nudgedPositions(const std::vector<ray>& rays)
{
    // In widths, and along no line of a usual mesh
    constexpr swm::vec2 nudge{-1.1e-5, -0.7e-5};
    std::vector<swm::vec2> positions;
    positions.reserve(rays.size());
    for (const ray& r : rays)
    {
        positions.push_back(r.position + r.width * nudge);
    }
    return swm::pointGrid(std::move(positions));
}

//- Calls hit(ray, level, upwards) for the rays through a triangle
template<class Hit>
void forRaysThrough(
    const std::array<point, 3>& corners,
    const planeFrame& frame,
    const std::vector<ray>& rays,
    const swm::pointGrid& nudged,
    const Hit& hit)
{
    std::array<swm::vec2, 3> p{};
    vector levels;
    swm::box bounds;
    for (direction i = 0; i < 3; ++i)
    {
        p[i] = frame.position(corners[i]);
        levels[i] = corners[i] & frame.up();
        bounds.add(p[i]);
    }

    const scalar area = cross(p[1] - p[0], p[2] - p[0]);
    if (area == 0)
    {
        return;
    }

    const auto weights = [&](const swm::vec2& x)
    {
        return vector(
                   cross(p[1] - x, p[2] - x),
                   cross(p[2] - x, p[0] - x),
                   cross(p[0] - x, p[1] - x))
            / area;
    };

    nudged.forEachIn(
        bounds,
        [&](const label i)
        {
            if (cmptMin(weights(nudged[i])) > 0)
            {
                const scalar level = weights(rays[i].position) & levels;
                hit(i,
                    std::clamp(level, cmptMin(levels), cmptMax(levels)),
                    area > 0);
            }
        });
}


//- The same for a face, in triangles about its middle, as OpenFOAM measures it
template<class Hit>
void forRaysThrough(
    const polyMesh& mesh,
    const label facei,
    const planeFrame& frame,
    const std::vector<ray>& rays,
    const swm::pointGrid& nudged,
    const Hit& hit)
{
    const face& f = mesh.faces()[facei];
    const pointField& points = mesh.points();

    point middle = Zero;
    for (const label pointi : f)
    {
        middle += (points[pointi] - points[f[0]]) / f.size();
    }
    middle += points[f[0]];

    forAll(f, i)
    {
        forRaysThrough(
            {middle, points[f[i]], points[f.nextLabel(i)]},
            frame,
            rays,
            nudged,
            hit);
    }
}

} // namespace
} // namespace Foam


std::vector<bool> Foam::liesOverAnother(
    const polyMesh& mesh,
    const planeFrame& frame,
    const std::vector<label>& faces,
    const std::vector<ray>& raysFromFaces)
{
    const std::vector<label> counts =
        gatherAll(std::vector{label(faces.size())});
    const label first = std::accumulate(
        counts.begin(), counts.begin() + Pstream::myProcNo(), 0);

    const std::vector<ray> rays = gatherAll(raysFromFaces);
    const swm::pointGrid nudged = nudgedPositions(rays);
    scalarField drops(label(rays.size()), 0);
    for (label own = first; own < first + label(faces.size()); ++own)
    {
        forRaysThrough(
            mesh,
            faces[own - first],
            frame,
            rays,
            nudged,
            [&](const label i, const scalar level, bool) {
                drops[i] =
                    max(drops[i], i == own ? 0 : rays[i].startLevel - level);
            });
    }
    combineAll(drops, maxEqOp<scalar>());

    // In widths: a choice, well above a ray's drop to its own face
    constexpr scalar leastDrop = 0.01;
    std::vector<bool> isOver(faces.size());
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        isOver[i] =
            drops[first + label(i)] > leastDrop * raysFromFaces[i].width;
    }
    return isOver;
}


std::vector<Foam::rayPiece> Foam::traceRays(
    const polyMesh& mesh, const planeFrame& frame, const std::vector<ray>& rays)
{
    const swm::pointGrid nudged = nudgedPositions(rays);


    std::vector<crossing> crossings;
    scalarField endLevels(rays.size(), GREAT);

    forAll(mesh.faces(), facei)
    {
        const bool isInternal = mesh.isInternalFace(facei);

        const auto hit =
            [&](const label i, const scalar level, const bool upwards)
        {
            crossings.push_back({i, mesh.faceOwner()[facei], level, upwards});
            if (isInternal)
            {
                crossings.push_back(
                    {i, mesh.faceNeighbour()[facei], level, !upwards});
            }
            else if (
                upwards && level > rays[i].startLevel
                && !compat::patches(
                        mesh)[compat::patches(mesh).whichPatch(facei)]
                        .coupled())
            {
                endLevels[i] = min(endLevels[i], level);
            }
        };

        forRaysThrough(mesh, facei, frame, rays, nudged, hit);
    }
    combineAll(endLevels, minEqOp<scalar>());

    std::sort(
        crossings.begin(),
        crossings.end(),
        [](const crossing& a, const crossing& b)
        {
            return std::tie(a.ray, a.cell, a.level, a.leaves)
                < std::tie(b.ray, b.cell, b.level, b.leaves);
        });

    std::vector<rayPiece> pieces;
    for (std::size_t i = 0; i + 1 < crossings.size(); ++i)
    {
        const crossing& in = crossings[i];
        const crossing& out = crossings[i + 1];
        const scalar middle = (in.level + out.level) / 2;

        if (in.ray == out.ray && in.cell == out.cell && !in.leaves && out.leaves
            && out.level > in.level && middle > rays[in.ray].startLevel
            && middle < endLevels[in.ray])
        {
            pieces.push_back({in.ray, in.cell, in.level, out.level});
        }
    }
    return pieces;
}
