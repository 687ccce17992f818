// SPDX-License-Identifier: GPL-3.0-or-later
//
// cellMesh::cut

#include "files/meshes/cellMesh.H"

#include <algorithm>
#include <map>
#include <set>

namespace swm
{
namespace
{

class planeCut
{
public:
    planeCut(
        cellMesh& mesh,
        const Eigen::Hyperplane<double, 3>& plane,
        const std::vector<bool>& isNear) :
        mesh_(mesh), isNear_(isNear)
    {
        for (const cellMesh::point& p : mesh.points)
        {
            heights_.push_back(plane.signedDistance(p));
        }
        snapCorners();
        divideEdges();
        divideCells();
    }

private:
    using face = cellMesh::face;
    using link = std::pair<int, int>;

    //- A choice: a corner moves by up to this share of an edge
    static constexpr double mostSnap = 0.3;

    //- Another: a move by less is made whatever the corner lies on, as the sliver would do more harm than the dent
    static constexpr double mostDent = 0.1;

    // Which sides of the plane something reaches
    enum sides
    {
        below = 1,
        above = 2,
        both = 3
    };

    int sideOf(const int p) const
    {
        return heights_[p] < 0 ? below : heights_[p] > 0 ? above : 0;
    }

    int sidesOf(const face& f) const
    {
        int found = 0;
        for (const int p : f.corners)
        {
            found |= sideOf(p);
        }
        return found;
    }

    template<class Visit>
    static void forEdges(const face& f, const Visit& visit)
    {
        for (std::size_t k = 0; k < f.corners.size(); ++k)
        {
            visit(f.corners[k], f.corners[(k + 1) % f.corners.size()]);
        }
    }

    //- Those of the cells that are near, with the lower index first
    std::set<link> crossingEdges() const
    {
        std::set<link> found;
        for (const face& f : mesh_.faces)
        {
            if (isNear_[f.owner] || (f.neighbour >= 0 && isNear_[f.neighbour]))
            {
                forEdges(
                    f,
                    [&](const int a, const int b)
                    {
                        if ((sideOf(a) | sideOf(b)) == both)
                        {
                            found.insert(std::minmax(a, b));
                        }
                    });
            }
        }
        return found;
    }

    double shareOfWay(const int from, const int to) const
    {
        return heights_[from] / (heights_[from] - heights_[to]);
    }

    cellMesh::point wayToPlane(const int from, const int to) const
    {
        return shareOfWay(from, to) * (mesh_.points[to] - mesh_.points[from]);
    }

    //- Each takes the shortest move along an edge of all the boundary that it lies on
    std::map<int, cellMesh::point> findMoves() const
    {
        const std::set<link> edges = crossingEdges();
        std::map<int, std::vector<cellMesh::point>> normals;
        for (const auto& [a, b] : edges)
        {
            normals[a];
            normals[b];
        }
        for (const face& f : mesh_.faces)
        {
            for (std::size_t k = 0; f.patch >= 0 && k < f.corners.size(); ++k)
            {
                if (const auto own = normals.find(f.corners[k]);
                    own != normals.end())
                {
                    own->second.push_back(mesh_.areaOf(f).normalized());
                }
            }
        }

        std::map<int, cellMesh::point> moves;
        std::map<int, std::tuple<bool, float, double, double, double>> ranks;
        const auto offer = [&](const int from, const int to)
        {
            // A choice: it may leave a curved wall at 10 degrees
            constexpr double mostSine = 0.17;
            const cellMesh::point way = wayToPlane(from, to);
            const bool keepsShape = std::all_of(
                normals[from].begin(),
                normals[from].end(),
                [&](const cellMesh::point& n)
                { return std::abs(n.dot(way)) <= mostSine * way.norm(); });

            // Alike for corners above one another
            const std::tuple rank(
                !keepsShape, float(way.norm()), way.x(), way.y(), way.z());
            if (shareOfWay(from, to) < (keepsShape ? mostSnap : mostDent)
                && rank <= ranks.emplace(from, rank).first->second)
            {
                ranks[from] = rank;
                moves[from] = way;
            }
        };
        for (const auto& [a, b] : edges)
        {
            offer(a, b);
            offer(b, a);
        }
        return moves;
    }

    void snapCorners()
    {
        const std::vector<double> volumes = mesh_.cellVolumes();
        const std::vector<cellMesh::point> points = mesh_.points;
        std::map<int, cellMesh::point> moves = findMoves();

        // Without those that would crush a cell
        for (std::size_t nTried = 0;
             std::exchange(nTried, moves.size()) != moves.size();)
        {
            mesh_.points = points;
            for (const auto& [p, way] : moves)
            {
                mesh_.points[p] += way;
            }
            const std::vector<double> left = mesh_.cellVolumes();
            const auto isCrushed = [&](const int cell)
            { return cell >= 0 && left[cell] < mostSnap * volumes[cell]; };
            for (const face& f : mesh_.faces)
            {
                for (std::size_t k = 0; k < f.corners.size()
                     && (isCrushed(f.owner) || isCrushed(f.neighbour));
                     ++k)
                {
                    moves.erase(f.corners[k]);
                }
            }
        }
        for (const auto& [p, way] : moves)
        {
            heights_[p] = 0;
        }
    }

    void divideEdges()
    {
        std::map<link, int> middles;
        for (const auto& [a, b] : crossingEdges())
        {
            middles[{a, b}] = int(mesh_.points.size());
            mesh_.points.emplace_back(mesh_.points[a] + wayToPlane(a, b));
            heights_.push_back(0);
        }
        for (face& f : mesh_.faces)
        {
            if (sidesOf(f) != both)
            {
                continue;
            }
            std::vector<int> corners;
            forEdges(
                f,
                [&](const int a, const int b)
                {
                    corners.push_back(a);
                    if (const auto middle = middles.find(std::minmax(a, b));
                        middle != middles.end())
                    {
                        corners.push_back(middle->second);
                    }
                });
            f.corners = std::move(corners);
        }
    }

    //- Its corners on one side, and those in the plane that lie next to them
    face halfOf(const face& f, const int side) const
    {
        face half = f;
        half.corners.clear();
        const std::size_t n = f.corners.size();
        for (std::size_t k = 0; k < n; ++k)
        {
            const int own = sideOf(f.corners[k]);
            const int beside = sideOf(f.corners[(k + 1) % n])
                | sideOf(f.corners[(k + n - 1) % n]);
            if (((own == 0 ? beside : own) & side) != 0)
            {
                half.corners.push_back(f.corners[k]);
            }
        }
        return half;
    }

    void divideCells()
    {
        std::vector<int> reach(mesh_.nCells());
        for (const face& f : mesh_.faces)
        {
            reach[f.owner] |= sidesOf(f);
            reach[f.neighbour < 0 ? f.owner : f.neighbour] |= sidesOf(f);
        }

        // Each keeps its part below the plane
        std::map<int, int> uppers;
        for (int cell = 0; cell < int(reach.size()); ++cell)
        {
            if (isNear_[cell] && reach[cell] == both)
            {
                uppers[cell] = mesh_.nCells();
                mesh_.cellOrigins.push_back(mesh_.cellOrigins[cell]);
            }
        }

        std::vector<face> faces;
        std::map<int, std::set<link>> rims;
        const auto add = [&](face f)
        {
            for (int* const cell : {&f.owner, &f.neighbour})
            {
                if (uppers.count(*cell) > 0 && sidesOf(f) == above)
                {
                    *cell = uppers[*cell];
                }
                else if (uppers.count(*cell) > 0)
                {
                    addToRim(rims[*cell], f, cell == &f.owner);
                }
            }
            faces.push_back(std::move(f));
        };
        for (face& f : mesh_.faces)
        {
            if (sidesOf(f) == both
                && uppers.count(f.owner) + uppers.count(f.neighbour) > 0)
            {
                add(halfOf(f, below));
                add(halfOf(f, above));
            }
            else
            {
                add(std::move(f));
            }
        }
        for (auto& [cell, rim] : rims)
        {
            while (!rim.empty())
            {
                faces.push_back({takeLoop(rim), cell, uppers[cell], -1, -1});
            }
        }
        mesh_.faces = std::move(faces);
    }

    //- A cell's rim has the edges that it lacks to be closed
    static void addToRim(std::set<link>& rim, const face& f, const bool isOwn)
    {
        forEdges(
            f,
            [&](const int a, const int b)
            {
                const link own = isOwn ? link(a, b) : link(b, a);
                if (rim.erase(own) == 0)
                {
                    rim.emplace(own.second, own.first);
                }
            });
    }

    static std::vector<int> takeLoop(std::set<link>& rim)
    {
        std::vector<int> corners;
        for (auto next = rim.begin(); corners.empty() || next != rim.end();)
        {
            const auto [from, to] = rim.extract(next).value();
            corners.push_back(from);
            next = to == corners[0] ? rim.end() : rim.lower_bound({to, 0});
        }
        return corners;
    }

    cellMesh& mesh_;
    const std::vector<bool>& isNear_;

    //- Of each point over the plane
    std::vector<double> heights_;
};

} // namespace
} // namespace swm


void swm::cellMesh::cut(
    const Eigen::Hyperplane<double, 3>& plane, const std::vector<bool>& isNear)
{
    const planeCut done(*this, plane, isNear);
}
