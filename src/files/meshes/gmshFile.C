// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/meshReading.H"

namespace swm
{
namespace
{

//- The format is in chapter 9 of Gmsh's manual
class gmshReader
{
public:
    explicit gmshReader(const std::string& text) : in_(text) {}

    meshFile read()
    {
        if (!in_.tryNext() || in_.word() != "$MeshFormat")
        {
            fail("this is no Gmsh mesh: it does not start with $MeshFormat.");
        }
        const double version = in_.next().number();
        const bool isOld = std::floor(version) == 2;
        if ((!isOld && version != 4.1) || in_.integer() != 0)
        {
            fail(
                "it is binary, or of version " + foamText(version)
                + ". Save it as text, in version 4.1 or 2: gmsh -save -format "
                  "msh41.");
        }

        while (in_.tryNext())
        {
            const std::string section = in_.word();
            if (section == "$PartitionedEntities")
            {
                fail("the mesh is partitioned. Save it whole.");
            }
            else if (section == "$PhysicalNames")
            {
                readNames();
            }
            else if (section == "$Entities")
            {
                readEntities();
            }
            else if (section == "$Nodes")
            {
                isOld ? readOldNodes() : readNodes();
            }
            else if (section == "$Elements")
            {
                isOld ? readOldElements() : readElements();
            }
            else
            {
                continue;
            }
            if (in_.next().word() != "$End" + section.substr(1))
            {
                in_.refuse(
                    "should end " + section + ", by the count at its start");
            }
        }
        return mesh_.finish("Mesh it with gmsh -2. If it has a Physical Curve, "
                            "it needs a Physical Surface too.");
    }

private:
    using key = std::pair<long, long>;

    void readNames()
    {
        for (long n = in_.next().integer(); n > 0; --n)
        {
            const key group{in_.next().integer(), in_.integer()};
            names_[group] = in_.word();
        }
    }

    void readEntities()
    {
        in_.next();
        const std::array counts{
            in_.integer(), in_.integer(), in_.integer(), in_.integer()};
        for (long dimension = 0; dimension < 4; ++dimension)
        {
            for (long n = counts[dimension]; n > 0; --n)
            {
                std::vector<long>& groups =
                    groups_[{dimension, in_.next().integer()}];
                in_.place();
                dimension > 0 ? void(in_.place()) : void();
                for (long k = in_.integer(); k > 0; --k)
                {
                    groups.push_back(std::abs(in_.integer()));
                }
            }
        }
    }

    void readOldNodes()
    {
        for (long n = in_.next().integer(); n > 0; --n)
        {
            mesh_.addNode(in_.next().integer(), in_);
        }
    }

    void readNodes()
    {
        for (long blocks = in_.next().integer(); blocks > 0; --blocks)
        {
            // Its dimension, its entity, and whether it has parameters
            in_.next().place();
            std::vector<long> ids;
            for (long n = in_.integer(); n > 0; --n)
            {
                ids.push_back(in_.next().integer());
            }
            for (const long id : ids)
            {
                mesh_.addNode(id, in_.next());
            }
        }
    }

    void readOldElements()
    {
        for (long n = in_.next().integer(); n > 0; --n)
        {
            in_.next().integer();
            const long type = in_.integer();
            std::vector<long> tags;
            for (long k = in_.integer(); k > 0; --k)
            {
                tags.push_back(in_.integer());
            }
            tags.resize(!tags.empty() && tags[0] != 0 ? 1 : 0);
            readElement(type, tags);
        }
    }

    void readElements()
    {
        for (long blocks = in_.next().integer(); blocks > 0; --blocks)
        {
            const key entity{in_.next().integer(), in_.integer()};
            const long type = in_.integer();
            for (long n = in_.integer(); n > 0; --n)
            {
                in_.next().integer();
                readElement(type, groups_[entity]);
            }
        }
    }

    void readElement(const long type, const std::vector<long>& groups)
    {
        // Of the first and the second order
        static const std::map<long, int> cornersOfType{
            {15, 1}, {1, 2}, {8, 2}, {2, 3}, {9, 3}, {3, 4}, {10, 4}, {16, 4}};
        if (cornersOfType.count(type) == 0)
        {
            in_.refuse(
                "has an element of type " + std::to_string(type)
                + ". Give a flat mesh of triangles and quadrilaterals, as gmsh "
                  "-2 makes");
        }
        const int nCorners = cornersOfType.at(type);

        meshBuilder::names names;
        for (const long group : groups)
        {
            const auto named = names_.find({nCorners == 2 ? 1 : 2, group});
            names.push_back(
                named == names_.end() ? std::to_string(group) : named->second);
        }
        if (nCorners == 2)
        {
            const long start = in_.integer();
            mesh_.addEdge(start, in_.integer(), names);
        }
        else if (nCorners > 2)
        {
            mesh_.addCell(in_, nCorners);
            mesh_.putLastCellIn(names);
        }
    }

    lineReader in_;
    meshBuilder mesh_;

    // By dimension and number: the names of physical groups, and the groups of
    // entities
    std::map<key, std::string> names_;
    std::map<key, std::vector<long>> groups_;
};

} // namespace
} // namespace swm


swm::meshFile swm::parseGmsh(const std::string& text)
{
    return gmshReader(text).read();
}
