// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the readers of Gmsh's and of SMS's meshes share.

#ifndef swm_meshReading_H
#define swm_meshReading_H

#include "files/commandLines/commandLine.H"
#include "files/meshes/meshFile.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <unordered_map>

namespace swm
{

//- Goes through a text line by line, and word by word
class lineReader
{
public:
    explicit lineReader(const std::string& text) : text_(text) {}

    //- Goes on to the next that is not blank. Returns whether there is one.
    bool tryNext()
    {
        for (std::string line; std::getline(text_, line);)
        {
            ++number_;
            words_.clear();
            next_ = 0;
            std::istringstream in(line);
            for (std::string word; in >> std::quoted(word, '"', '\0');)
            {
                words_.push_back(word);
            }
            if (!words_.empty())
            {
                return true;
            }
        }
        return false;
    }

    lineReader& next()
    {
        if (!tryNext())
        {
            fail("the file ends early. Save it again.");
        }
        return *this;
    }

    bool hasMore() const { return next_ < words_.size(); }

    const std::string& peek() const
    {
        if (!hasMore())
        {
            refuse("is too short");
        }
        return words_[next_];
    }

    std::string word() { return peek(), words_[next_++]; }

    double number()
    {
        const auto value = parseNumber(peek());
        if (!value)
        {
            refuse("has '" + peek() + "' where a number should be");
        }
        ++next_;
        return *value;
    }

    long integer()
    {
        constexpr double greatest = 1e15;
        const double value = number();
        if (value != std::floor(value) || std::abs(value) > greatest)
        {
            refuse(
                "has " + foamText(value) + " where a whole number should be");
        }
        return long(value);
    }

    vec3 place() { return {number(), number(), number()}; }

    [[noreturn]] void refuse(const std::string& fault) const
    {
        fail("line " + std::to_string(number_) + ' ' + fault + '.');
    }

private:
    std::istringstream text_;
    int number_ = 0;
    std::vector<std::string> words_;
    std::size_t next_ = 0;
};


//- Takes nodes and elements in any order, under the file's own numbers
class meshBuilder
{
public:
    using names = std::vector<std::string>;

    void addNode(const long id, lineReader& in)
    {
        const int i = indexOf(id);
        if (!std::isnan(mesh_.points[i][0]))
        {
            in.refuse("gives node " + std::to_string(id) + " a second time");
        }
        mesh_.points[i] = in.place();
    }

    void addEdge(const long start, const long end, const names& groups)
    {
        for (const std::string& name : groups)
        {
            mesh_.lines[name].emplace_back(indexOf(start), indexOf(end));
        }
    }

    //- Each corner may be followed by a node that is none
    void addCell(
        lineReader& in, const int nCorners, const bool hasMiddles = false)
    {
        std::vector<int> corners;
        for (int k = 0; k < nCorners; ++k)
        {
            // Some programs write a triangle as a quadrilateral with a corner
            // twice
            const int corner = indexOf(in.integer());
            if (std::find(corners.begin(), corners.end(), corner)
                == corners.end())
            {
                corners.push_back(corner);
            }
            hasMiddles ? void(in.integer()) : void();
        }
        if (corners.size() < 3)
        {
            in.refuse("has a cell with no area");
        }

        // Gmsh 2 writes it once for each of its groups
        std::vector<int> sorted = corners;
        std::sort(sorted.begin(), sorted.end());
        const auto [found, isNew] =
            cells_.try_emplace(sorted, int(mesh_.cells.size()));
        if (isNew)
        {
            mesh_.cells.push_back(std::move(corners));
        }
        lastCell_ = found->second;
    }

    void putLastCellIn(const names& groups)
    {
        for (const std::string& name : groups)
        {
            mesh_.zones[name].push_back(lastCell_);
        }
    }

    meshFile finish(const std::string& remedy)
    {
        if (mesh_.cells.empty())
        {
            fail("the file has no triangles or quadrilaterals. " + remedy);
        }
        for (const auto& [id, i] : indices_)
        {
            if (std::isnan(mesh_.points[i][0]))
            {
                fail(
                    "node " + std::to_string(id)
                    + " is used, but has no place. Is the file whole?");
            }
        }
        return std::move(mesh_);
    }

private:
    int indexOf(const long id)
    {
        const auto [found, isNew] =
            indices_.try_emplace(id, int(mesh_.points.size()));
        if (isNew)
        {
            mesh_.points.push_back({NAN, NAN, NAN});
        }
        return found->second;
    }

    meshFile mesh_;
    std::unordered_map<long, int> indices_;
    std::map<std::vector<int>, int> cells_;
    int lastCell_ = 0;
};

} // namespace swm

#endif
