// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/cellMesh.H"

#include <algorithm>
#include <map>

void swm::cellMesh::face::flip()
{
    std::reverse(corners.begin() + 1, corners.end());
    std::swap(owner, neighbour);
    isFlipped = !isFlipped;
}


swm::cellMesh::point swm::cellMesh::centreOf(const face& f) const
{
    point sum = point::Zero();
    for (const int p : f.corners)
    {
        sum += points[p] - points[f.corners[0]];
    }
    return points[f.corners[0]] + sum / double(f.corners.size());
}


swm::cellMesh::point swm::cellMesh::areaOf(const face& f) const
{
    point sum = point::Zero();
    const point& first = points[f.corners[0]];
    for (std::size_t k = 2; k < f.corners.size(); ++k)
    {
        sum += (points[f.corners[k - 1]] - first)
                   .cross(points[f.corners[k]] - first)
            / 2;
    }
    return sum;
}


std::vector<Eigen::AlignedBox3d> swm::cellMesh::cellBounds() const
{
    std::vector<Eigen::AlignedBox3d> bounds(nCells());
    for (const face& f : faces)
    {
        for (const int p : f.corners)
        {
            bounds[f.owner].extend(points[p]);
            bounds[f.neighbour < 0 ? f.owner : f.neighbour].extend(points[p]);
        }
    }
    return bounds;
}


std::vector<double> swm::cellMesh::cellVolumes() const
{
    const auto bounds = cellBounds();
    std::vector<double> volumes(nCells());
    for (const face& f : faces)
    {
        const auto pyramid = [&](const int cell)
        { return areaOf(f).dot(centreOf(f) - bounds[cell].center()) / 3; };
        volumes[f.owner] += pyramid(f.owner);
        if (f.neighbour >= 0)
        {
            volumes[f.neighbour] -= pyramid(f.neighbour);
        }
    }
    return volumes;
}


void swm::cellMesh::joinSmallCells(const std::vector<double>& leastVolumes)
{
    // A choice: the cosine of 84 degrees
    constexpr double leastFitness = 0.1;

    const std::vector<double> volumes = cellVolumes();
    std::vector<bool> isKept(nCells(), true);
    const auto isSmall = [&](const int cell)
    { return volumes[cell] < leastVolumes[cell]; };

    // The faces of a cell have to look away from its middle
    const auto bounds = cellBounds();
    std::map<int, std::vector<const face*>> facesOf;
    const auto fitness = [&](const int small, const int host)
    {
        double least = 1;
        for (const face* f : facesOf[small])
        {
            const point outwards =
                areaOf(*f).normalized() * (f->owner == small ? 1 : -1);
            if (f->owner != host && f->neighbour != host)
            {
                least = std::min(
                    least,
                    outwards.dot(
                        (centreOf(*f) - bounds[host].center()).normalized()));
            }
        }
        return least;
    };

    // One that has only small neighbours has its turn once they have joined
    for (bool hasJoined = true; hasJoined;)
    {
        facesOf.clear();
        for (const face& f : faces)
        {
            for (const int cell : {f.owner, f.neighbour})
            {
                if (cell >= 0 && isSmall(cell))
                {
                    facesOf[cell].push_back(&f);
                }
            }
        }
        std::map<int, std::pair<double, int>> hosts;
        for (const auto& [small, own] : facesOf)
        {
            for (const face* f : own)
            {
                const int host = f->owner + f->neighbour - small;
                if (f->neighbour >= 0 && !isSmall(host)
                    && fitness(small, host) > leastFitness)
                {
                    hosts[small] =
                        std::max(hosts[small], {areaOf(*f).norm(), host});
                }
            }
        }
        for (face& f : faces)
        {
            for (int* const cell : {&f.owner, &f.neighbour})
            {
                if (const auto host = hosts.find(*cell); host != hosts.end())
                {
                    isKept[*cell] = false;
                    *cell = host->second.second;
                }
            }
        }
        faces.erase(
            std::remove_if(
                faces.begin(),
                faces.end(),
                [](const face& f) { return f.owner == f.neighbour; }),
            faces.end());
        hasJoined = !hosts.empty();
    }
    *this = part(isKept, nullptr);
}


swm::cellMesh swm::cellMesh::part(
    const std::vector<bool>& isKept,
    const std::function<int(const face&)>& patchOf) const
{
    cellMesh kept;
    std::vector<int> newCells(nCells(), -1);
    for (int cell = 0; cell < nCells(); ++cell)
    {
        if (isKept[cell])
        {
            newCells[cell] = kept.nCells();
            kept.cellOrigins.push_back(cellOrigins[cell]);
        }
    }

    std::vector<int> newPoints(points.size(), -1);
    for (face f : faces)
    {
        f.owner = newCells[f.owner];
        f.neighbour = f.neighbour < 0 ? -1 : newCells[f.neighbour];
        if (f.neighbour >= 0 && (f.owner < 0 || f.owner > f.neighbour))
        {
            f.flip();
        }
        if (f.owner < 0)
        {
            continue;
        }

        f.patch = f.neighbour < 0 && f.patch < 0 ? patchOf(f) : f.patch;
        for (int& p : f.corners)
        {
            if (newPoints[p] < 0)
            {
                newPoints[p] = int(kept.points.size());
                kept.points.push_back(points[p]);
            }
            p = newPoints[p];
        }
        kept.faces.push_back(std::move(f));
    }

    // The faces of a patch keep their order, which cyclic halves share
    const auto rank = [](const face& f)
    {
        return f.patch < 0 ? std::tuple(-1, f.owner, f.neighbour)
                           : std::tuple(f.patch, 0, 0);
    };
    std::stable_sort(
        kept.faces.begin(),
        kept.faces.end(),
        [&](const face& a, const face& b) { return rank(a) < rank(b); });
    return kept;
}


void swm::cellMesh::write(const std::filesystem::path& folder) const
{
    const auto writeList = [&](const char* name,
                               const char* className,
                               const auto& items,
                               const auto& lineOf)
    {
        std::string lines;
        for (const auto& item : items)
        {
            lines += lineOf(item);
        }
        writeFoamFile(
            folder / name,
            std::to_string(std::count(lines.begin(), lines.end(), '\n'))
                + "\n(\n" + lines + ")\n",
            className);
    };

    writeList(
        "points",
        "vectorField",
        points,
        [](const point& p) {
            return foamText(vec3{p.x(), p.y(), p.z()}) + '\n';
        });
    writeList(
        "faces",
        "faceList",
        faces,
        [](const face& f)
        {
            std::string line = std::to_string(f.corners.size()) + '(';
            for (const int p : f.corners)
            {
                line += std::to_string(p) + ' ';
            }
            return line + ")\n";
        });
    writeList(
        "owner",
        "labelList",
        faces,
        [](const face& f) { return std::to_string(f.owner) + '\n'; });
    writeList(
        "neighbour",
        "labelList",
        faces,
        [](const face& f)
        { return f.neighbour < 0 ? "" : std::to_string(f.neighbour) + '\n'; });
}
