// SPDX-License-Identifier: GPL-3.0-or-later
//
// Boxes of any sizes in a balanced tree, to find those that meet another.

#ifndef swm_boxTree_H
#define swm_boxTree_H

#include "core/search/pointGrid.H"

namespace swm
{

class boxTree
{
public:
    explicit boxTree(const std::vector<box>& boxes);

    //- Their indices
    std::vector<int> meeting(const box& region) const;

    //- Of those that the way from start to end passes through, in order of index
    std::vector<int> along(const vec2& start, const vec2& end) const;

private:
    struct node
    {
        box own;
        int index;

        //- Of its whole branch
        box bounds;
    };

    //- A branch is a range of nodes, with its root in the middle
    box build(int first, int end);

    template<class Meets>
    void search(
        int first, int end, const Meets& meets, std::vector<int>& found) const;

    std::vector<node> nodes_;
};

} // namespace swm

#endif
